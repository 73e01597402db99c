import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer, json } from 'node:stream/consumers';
import { root } from '../../lib/project.js';
import { plain } from './plain.js';

const stylesheet = (name) =>
  readFileSync(join(root, 'node_modules', name, 'dist/css/bootstrap.min.css'));

function html(page, title, body, attributes = '') {
  return `<!doctype html>
<html lang="en" style="scroll-behavior: auto">
<meta charset="utf-8">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/bootstrap${page.scenario.props?.version ?? 5}.css">
<body class="p-3" ${attributes}>${body}</body>
</html>`;
}

/** Serves the pages of the scenarios on 127.0.0.1, and notes what each of them sends. */
export async function startSite({ scenarios, parseForm, renderApp }, clientScript) {
  const pages = [];
  const assets = new Map([
    ['client.js', ['text/javascript; charset=utf-8', clientScript]],
    ['bootstrap4.css', ['text/css', stylesheet('bootstrap4')]],
    ['bootstrap5.css', ['text/css', stylesheet('bootstrap')]],
  ]);

  function formPage(page, result) {
    const { scenario, path, hasScript } = page;
    const form = scenario.drawn ? renderApp({ scenario, url: path, result }) : '';
    const body = `<a id="away" href="${path}/away">Leave</a><main id="root">${form}</main>`;
    if (!hasScript) return html(page, 'Form', body);
    const attributes = `data-scenario="${scenarios.indexOf(scenario)}" data-starting`;
    return html(page, 'Form', `${body}<script src="/client.js"></script>`, attributes);
  }

  async function takePost(page, request) {
    const headers = { 'Content-Type': request.headers['content-type'] };
    const data = await new Response(await buffer(request), { headers }).formData();
    const result = await parseForm(page.scenario.form, data);
    if (result.ok) {
      page.accepted.push({ values: await plain(result.values), submitter: result.submitter });
    } else {
      page.refused.push({ errors: result.errors, formErrors: result.formErrors });
    }
    return result.ok || page.hasScript ? html(page, 'Answer', 'Received.') : formPage(page, result);
  }

  async function answer(page, part, request) {
    if (part === 'away') return html(page, 'Away', 'Another page.');
    if (!part) return request.method === 'POST' ? takePost(page, request) : formPage(page);
    page[part].push(await json(request));
    return '';
  }

  const server = createServer(async (request, response) => {
    const [, name, part] = request.url.split('/');
    const page = pages[name];
    const reply = (status, type, body, cache) =>
      response.writeHead(status, { 'Content-Type': type, 'Cache-Control': cache }).end(body);
    if (assets.has(name)) return reply(200, ...assets.get(name), 'max-age=3600');
    if (!page) return response.writeHead(404).end();
    try {
      reply(200, 'text/html', await answer(page, part, request), 'no-cache');
    } catch (error) {
      page.errors.push(`The server failed: ${error.stack}`);
      response.writeHead(500).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    /** A new address for a scenario, with the record of what happens there. */
    addPage(scenario) {
      const path = `/${pages.length}`;
      const page = {
        scenario,
        path,
        url: `http://127.0.0.1:${server.address().port}${path}`,
        hasScript: scenario.drawn !== 'without a script',
        submits: [],
        accepted: [],
        refused: [],
        errors: [],
      };
      pages.push(page);
      return page;
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
