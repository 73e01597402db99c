import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import * as f from 'bootstrap-form-kit';
import { order } from './order.js';
import { renderPage } from './page.jsx';

const ASSETS = { '/client.js': 'text/javascript', '/client.css': 'text/css' };

async function placeOrder(request) {
  const result = await f.parseRequest(order, request);
  if (result.ok && result.values.email === 'blocked@example.com') {
    return f.withErrors(result, { errors: { email: 'This address cannot place orders.' } });
  }
  // A shop would save `result.values` here, and redirect.
  return result;
}

async function answer(request) {
  const [path] = request.url.split('?');
  if (path in ASSETS) {
    return { type: ASSETS[path], body: await readFile(new URL(`.${path}`, import.meta.url)) };
  }
  if (path !== '/' && path !== '/ajax') return { status: 404, body: 'Not found' };

  const posted = request.method === 'POST' ? await placeOrder(request) : undefined;
  const status = posted?.status;
  if (posted && request.headers.accept === 'application/json') {
    return { status, type: 'application/json', body: JSON.stringify(posted) };
  }
  return { status, type: 'text/html', body: renderPage({ ajax: path === '/ajax', posted }) };
}

function fail(error) {
  console.error(error);
  return { status: 500, body: 'Server error' };
}

const server = createServer(async (request, response) => {
  const { status = 200, type = 'text/plain', body } = await answer(request).catch(fail);
  // A refused body is left unread, and would block the next request on this connection.
  if (!request.complete) response.setHeader('Connection', 'close');
  response.writeHead(status, {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Security-Policy': "default-src 'self'; img-src data:",
  });
  response.end(body);
});

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${server.address().port}`);
});
