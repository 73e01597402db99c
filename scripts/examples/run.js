// Installs, builds and starts each example, and fills in its form in a browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../lib/browser.js';
import { run } from '../lib/commands.js';
import { root } from '../lib/project.js';
import { step } from '../lib/step.js';
import { installExample, packSources } from './install.js';
import { tryOrder } from './scenario.js';

// With JavaScript only the two valid orders are posted. Without it, every press of a button is.
const EVERY_PRESS = { document: 11 };

const EXAMPLES = {
  node: {
    server: ['build/server.js'],
    visits: [
      ['/', 'on', { document: 2 }],
      ['/', 'delayed', { document: 2 }],
      ['/', 'off', EVERY_PRESS],
      ['/ajax', 'on', { fetch: 2 }],
    ],
  },
  next: {
    server: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
    visits: [
      ['/', 'on', { fetch: 2 }],
      ['/', 'delayed', { fetch: 2 }],
      ['/', 'off', EVERY_PRESS],
    ],
  },
};

/** Starts a server on a free port, and waits until it prints its address. */
function start(args, cwd) {
  const env = { ...process.env, PORT: '0' };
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

  for (const [path, javaScript, posts] of EXAMPLES[name].visits) {
    await step(`${name}: ${path} with JavaScript ${javaScript}`, () =>
      tryOrder(browser, server.origin + path, javaScript, posts),
    );
  }
  server.stop();
}

const { positionals } = parseArgs({ allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(EXAMPLES);
if (!names.every((name) => name in EXAMPLES)) throw new Error('Name "node", "next" or neither.');

const tarball = await packSources();
const browser = await launchBrowser();
try {
  await Promise.all(names.map((name) => tryExample(browser, tarball, name)));
} finally {
  await browser.close();
}
