import { once } from 'node:events';
import { createServer } from 'node:http';

const HTML = '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script>';

/** Cross-origin isolation sharpens `performance.now()` from 100 to 5 microseconds. */
const ISOLATION_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

async function serve(script) {
  const server = createServer((request, response) => {
    const [type, body] =
      request.url === '/page.js' ? ['text/javascript', script] : ['text/html', HTML];
    response.writeHead(200, { ...ISOLATION_HEADERS, 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Loads a page's script in a browser process of its own, and drives its steps. */
export async function openTab(browser, name, script) {
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  let pageError;
  page.on('pageerror', (error) => (pageError ??= error));

  const server = await serve(script);
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }

  async function evaluate(expression) {
    const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
    });
    const failure = pageError?.stack ?? exceptionDetails?.exception.description;
    if (failure) throw new Error(`${name}: ${failure}`);
    return result.value;
  }

  return {
    script,
    devtools,
    close: () => page.close(),

    /** Takes a step and checks it. Resolves to its script time, or to what `observe` makes of it. */
    async take(step, size, observe = (run) => run()) {
      await evaluate(`void (window.step = steps.${step}(${size}))`);
      const result = await observe(() => evaluate('step.run()'));
      await evaluate('step.check(); delete window.step');
      return result;
    },
  };
}
