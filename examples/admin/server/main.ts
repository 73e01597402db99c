import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, NOT_FOUND, type Answer } from './answer';
import { sendFile, storeFile } from './files';
import { createProduct, listProducts, showProduct, updateProduct } from './products';
import { suppliers } from './suppliers';

const client = new URL('../client/', import.meta.url);
const page: Answer = { type: 'text/html', body: readFileSync(new URL('index.html', client)) };
const assets = new Map(
  readdirSync(new URL('assets', client)).map((name): [string, Answer] => {
    const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
    return [`/assets/${name}`, { type, body: readFileSync(new URL(`assets/${name}`, client)) }];
  }),
);

async function answer(request: IncomingMessage): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
  const [, top, kind, id = ''] = pathname.split('/');
  // Every other address is React Router's.
  if (top !== 'api') return assets.get(pathname) ?? page;

  switch (`${request.method} ${kind}${id && '/:id'}`) {
    case 'GET products':
      return listProducts(request);
    case 'POST products':
      return createProduct(request);
    case 'GET products/:id':
      return showProduct(id);
    case 'PATCH products/:id':
      return updateProduct(request, id);
    case 'GET suppliers':
      return json(
        searchParams.has('id')
          ? await suppliers.lookup(searchParams.getAll('id'))
          : await suppliers.search(searchParams.get('text') ?? '', {}),
      );
    case 'POST files':
      return storeFile(request);
    case 'GET files/:id':
      return sendFile(id);
    default:
      return NOT_FOUND;
  }
}

function fail(error: unknown): Answer {
  console.error(error);
  return json({ formErrors: ['The server failed. Try again.'] }, 500);
}

const server = createServer(async (request, response) => {
  const { status = 200, type, body } = await answer(request).catch(fail);
  // A refused body is left unread, and would block the next request on this connection.
  if (!request.complete) response.setHeader('Connection', 'close');
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Security-Policy': "default-src 'self'; img-src 'self' data: blob:",
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
