import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../scripts/lib/commands.js';
import { root } from '../../scripts/lib/project.js';
import { bundle, recipeFolder, recipes, sources, start } from './recipe-folder';

const URL_ENCODED = 'application/x-www-form-urlencoded';

const listen = (app: string) =>
  `const open = ${app}.listen(0, '127.0.0.1', () => console.log(open.address().port));`;

const serve = (fetch: string) => `
  import { serve } from '@hono/node-server';
  serve({ fetch: ${fetch}, port: 0, hostname: '127.0.0.1' }, ({ port }) => console.log(port));`;

const EXPRESS = `import { app } from './express-app'; ${listen('app')}`;

const behindParsers = (extended: boolean) => `
  import express from 'express';
  import { app } from './express-app';
  ${listen(`express().use(express.urlencoded({ extended: ${extended} }), express.json(), app)`)}`;

/** Builds the route module in framework mode, with React Router's own command. */
async function reactRouter() {
  const alias = Object.entries(sources).map(
    ([name, path]) =>
      `{ find: /^${name.replace('/', '\\/')}$/, replacement: ${JSON.stringify(path)} }`,
  );
  const dependencies = { '@react-router/node': '*', isbot: '*' };
  const folder = recipeFolder({
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    'react-router.config.js': `export default { appDirectory: '.' };`,
    'vite.config.js': `
      import { reactRouter } from '@react-router/dev/vite';
      export default { plugins: [reactRouter()], cacheDir: 'cache', resolve: { alias: [${alias}] } };`,
    'routes.js': `export default [{ path: 'sign-up', file: 'route.tsx' }];`,
    'root.jsx': `
      import { Outlet } from 'react-router';
      export default function Root() { return <html><body><Outlet /></body></html>; }`,
    'main.js': `
      import { createRequestHandler } from 'react-router';
      import * as build from './build/server/index.js';
      const handle = createRequestHandler(build);
      ${serve('(request) => handle(request)')}`,
  });
  await run(
    process.execPath,
    [join(root, 'node_modules/@react-router/dev/bin.js'), 'build'],
    folder,
  );
  return join(folder, 'main.js');
}

/** Starts a server for the tests around the call, and gives the function that posts to it. */
function served(make: () => Promise<string>) {
  let server;
  beforeAll(async () => void (server = await start(await make())), 180_000);
  afterAll(() => server?.stop());
  return (body?: string | Uint8Array, headers = {}, method = 'POST') =>
    new Promise((resolve, reject) => {
      const target = { host: '127.0.0.1', port: server.port, path: '/sign-up', agent: false };
      const options = { ...target, method, headers: { 'content-type': URL_ENCODED, ...headers } };
      request(options, (answer) => {
        const { statusCode: status, headers } = answer;
        text(answer).then((body) => resolve({ status, body, headers }), reject);
      })
        .on('error', reject)
        .end(body);
    });
}

const VALID = 'email=jo%40example.com&age=30&send=';

test('every titled recipe is one that these tests run', () => {
  expect(recipes.map(({ title }) => title)).toEqual([
    ...['sign-up.ts', 'register.ts', 'actions.ts', 'route.tsx', 'handler.ts'],
    ...['node-server.ts', 'express-app.ts', 'hono-app.ts'],
  ]);
});

describe.each([
  ['node:http', `import { server } from './node-server'; ${listen('server')}`, {}, true],
  ['Express 5', EXPRESS, {}, true],
  ['Express 4', EXPRESS, { express: 'express4' }, true],
  ['Express 5 with body parsers', behindParsers(false), {}, false],
  ['Express 4 with body parsers', behindParsers(true), { express: 'express4' }, false],
  ['Hono', `import { app } from './hono-app'; ${serve('app.fetch')}`, {}, true],
])('%s', (_, program, alias, readsBytes) => {
  const post = served(() => bundle(program, alias));
  const accepted = { status: 200, body: '{"ok":true}' };

  test('accepts a form, as URL-encoded, JSON or multipart', async () => {
    expect(await post(VALID)).toMatchObject(accepted);
    expect(await post(`email=&${VALID}`)).toMatchObject(accepted);
    const json = { 'content-type': 'application/json' };
    expect(await post('{"email":"jo@example.com"}', json)).toMatchObject(accepted);
    const part =
      '--b\r\nContent-Disposition: form-data; name="email"\r\n\r\njo@example.com\r\n--b--';
    const multipart = { 'content-type': 'multipart/form-data; boundary=b' };
    expect(await post(part, multipart)).toMatchObject(accepted);
  });

  test.each([
    ['email=taken%40example.com', { email: ['This address is already registered.'] }],
    ['age=3', { email: ['Fill in this field.'], age: ['Enter 18 or more.'] }],
    ['', { email: ['Fill in this field.'] }],
  ])('gives the errors of %j', async (body, errors) => {
    const answer = await post(body);
    expect([answer.status, JSON.parse(answer.body).errors]).toEqual([422, errors]);
  });

  test('refuses another site and an unknown type', async () => {
    expect((await post(VALID, { origin: 'https://other.example' })).status).toBe(403);
    expect((await post(VALID, { 'content-type': 'text/plain' })).status).toBe(415);
  });

  test.each(['localhost:99999', 'a b', '[', 'user@'])('outlives the host %j', async (host) => {
    expect([200, 400]).toContain((await post(VALID, { host })).status);
    expect(await post(VALID)).toMatchObject(accepted);
  });

  if (readsBytes) {
    test('refuses a body that is too long or not UTF-8', async () => {
      expect((await post('a', { 'content-length': 26e6 })).status).toBe(413);
      expect(await post('email=%E9')).toMatchObject({
        status: 400,
        body: expect.stringContaining('UTF-8'),
      });
    });
  }
});

describe('React Router in framework mode', () => {
  const post = served(reactRouter);

  test('draws the form', async () => {
    expect((await post(undefined, {}, 'GET')).body).toContain('name="email"');
  });

  test('shows the errors beside what was typed', async () => {
    const { status, body } = await post('email=taken%40example.com');
    expect(status).toBe(422);
    expect(body).toContain('value="taken@example.com"');
    expect(body).toContain('>This address is already registered.<');
  });

  test('redirects after a success', async () => {
    const { status, headers } = await post(VALID);
    expect([status, new URL(headers.location).pathname]).toEqual([303, '/welcome']);
  });
});

test('the action for Next.js gives errors, or nothing', async () => {
  const program = await bundle(`
    import { createAccount } from './actions';
    const send = (email) => {
      const data = new FormData();
      data.set('email', email);
      return createAccount(null, data);
    };
    Promise.all([send(''), send('jo@example.com')]).then((it) => console.log(JSON.stringify(it)));`);
  expect(JSON.parse(await run(process.execPath, [program]))).toMatchObject([
    { errors: { email: ['Fill in this field.'] } },
    null,
  ]);
});

test.each(['zod', 'zod-oldest'])(
  'no refinement of %s that rejects ends the process',
  async (zod) => {
    const program = await bundle(
      `
    import * as f from 'bootstrap-form-kit';
    import { fromZod } from 'bootstrap-form-kit/zod';
    import * as z from 'zod';
    console.error = () => {};
    const fail = async () => { throw new Error('The database is down.'); };
    const slow = () => new Promise((resolve) => setTimeout(resolve, 10, true));
    const schemas = [
      () => z.string().refine(fail),
      () => z.string().transform(fail),
      () => z.string().superRefine(fail).refine(fail),
      () => z.lazy(() => z.string().refine(slow).refine(fail)).optional(),
    ];
    const forms = schemas.flatMap((make) => [
      f.defineForm([f.text('x', 'X', { schema: make() })]),
      fromZod(z.object({ x: make() })),
    ]);
    Promise.all(forms.map((form) => f.parseForm(form, { x: 'a' }))).then(async (results) => {
      await slow();
      console.log(JSON.stringify(results.map((it) => it.errors.x[0])));
    });`,
      { zod },
    );
    expect(JSON.parse(await run(process.execPath, [program]))).toEqual(
      Array(8).fill('This field could not be checked. Try again.'),
    );
  },
);
