// Installs, builds and starts each example, and fills in its forms in a browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../lib/browser.js';
import { run, temporaryFolder } from '../lib/commands.js';
import { root } from '../lib/project.js';
import { step } from '../lib/step.js';
import { tryAdmin } from './admin-scenario.js';
import { installExample, packSources } from './install.js';
import { tryOrder } from './order-scenario.js';

// With JavaScript only the two valid orders are posted. Without it, every press of a button is.
const EVERY_PRESS = { document: 11 };

const order = (path, javaScript, posts) => [
  `${path} with JavaScript ${javaScript}`,
  (browser, origin) => tryOrder(browser, origin + path, javaScript, posts),
];

const dataFolder = temporaryFolder();

const EXAMPLES = {
  node: {
    server: ['build/server.js'],
    checks: [
      order('/', 'on', { document: 2 }),
      order('/', 'delayed', { document: 2 }),
      order('/', 'off', EVERY_PRESS),
      order('/ajax', 'on', { fetch: 2 }),
    ],
  },
  next: {
    server: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
    checks: [
      order('/', 'on', { fetch: 2 }),
      order('/', 'delayed', { fetch: 2 }),
      order('/', 'off', EVERY_PRESS),
    ],
  },
  admin: {
    server: ['build/server/main.js'],
    checks: [
      ['filter, create and edit', (browser, origin) => tryAdmin(browser, origin, dataFolder)],
      ['types', () => run('npm', ['run', 'typecheck'], join(root, 'examples/admin'))],
    ],
  },
};

/** Starts a server on a free port, and waits until it prints its address. */
function start(args, cwd) {
  const env = { ...process.env, PORT: '0', DATA_FOLDER: dataFolder };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(chunk) ?? [];
      if (origin) resolve({ origin, stop: () => child.kill() });
    });
    child.on('exit', (code) => reject(new Error(`The server ended with code ${code}.`)));
  });
}

async function tryExample(browser, tarball, name) {
  const folder = join(root, 'examples', name);
  const server = await step(`${name}: install, build and start`, async () => {
    await installExample(folder, tarball);
    await run('npm', ['run', 'build'], folder);
    return start(EXAMPLES[name].server, folder);
  });
  if (!server) return;

  for (const [title, check] of EXAMPLES[name].checks) {
    await step(`${name}: ${title}`, () => check(browser, server.origin));
  }
  server.stop();
}

const { positionals } = parseArgs({ allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(EXAMPLES);
if (!names.every((name) => name in EXAMPLES)) {
  throw new Error(`Name any of ${Object.keys(EXAMPLES).join(', ')}, or none for all.`);
}

const tarball = await packSources();
const browser = await launchBrowser();
try {
  await Promise.all(names.map((name) => tryExample(browser, tarball, name)));
} finally {
  await browser.close();
}
