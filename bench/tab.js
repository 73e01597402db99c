import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const STYLESHEET = await readFile(
  new URL(import.meta.resolve('bootstrap/dist/css/bootstrap.min.css')),
);

/** Cross-origin isolation sharpens `performance.now()` from 100 to 5 microseconds. */
const ISOLATION_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const pageHtml = ({ html, hidden }) => `<!doctype html>
  <html lang="en">
  <meta charset="utf-8">
  <link rel="stylesheet" href="/bootstrap.css">
  <main class="container"${hidden ? ' hidden' : ''}>${html ? `<div>${html}</div>` : ''}</main>`;

async function serve(site) {
  const files = {
    '/': ['text/html', pageHtml(site)],
    '/bootstrap.css': ['text/css', STYLESHEET],
    '/page.js': ['text/javascript', site.page],
    '/form.js': ['text/javascript', site.form],
  };
  const server = createServer((request, response) => {
    const [type, body] = files[request.url] ?? ['text/plain', ''];
    response.writeHead(200, { ...ISOLATION_HEADERS, 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Opens a page in a process of its own, with empty caches, and resolves to what `use(tab)` does.
 * A site has a `name`, the scripts `page` and `form`, and may be `hidden` or have a server's `html`.
 */
export async function withTab(browser, site, use) {
  const server = await serve(site);
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  let pageError;
  page.on('pageerror', (error) => (pageError ??= error));

  async function evaluate(expression) {
    const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    const failure = pageError?.stack ?? exceptionDetails?.exception.description;
    if (failure) throw new Error(`${site.name}: ${failure}`);
    return result.value;
  }

  /** Takes a step and checks it. Resolves to its script time, or to what `observe` makes of it. */
  async function take(step, size, observe = (run) => run()) {
    await evaluate(`(async () => { window.step = await steps.${step}(${size}) })()`);
    // So that no step pays for the layout of the one before it.
    if (!site.hidden) await evaluate('drawn()');
    const result = await observe(() => evaluate('step.run()'));
    await evaluate('step.check(); delete window.step');
    return result;
  }

  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await evaluate(`import('/page.js').then(() => {})`);
    return await use({ devtools, take });
  } finally {
    await page.close();
    server.close().closeAllConnections();
  }
}
