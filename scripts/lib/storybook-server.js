import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './project.js';

const HOST = '127.0.0.1';
const START_TIMEOUT = 180_000;

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts Storybook on a free port. It stops with `stop()`, or when this process exits. */
export async function startStorybook() {
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const command = join(root, 'node_modules/storybook/dist/bin/dispatcher.js');
  const flags = ['--ci', '--quiet', '--no-version-updates', '--exact-port'];
  const child = spawn(process.execPath, [command, 'dev', ...flags, '-h', HOST, '-p', port], {
    cwd: root,
  });
  const stop = () => child.kill();
  process.once('exit', stop);

  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));

  const deadline = Date.now() + START_TIMEOUT;
  while (child.exitCode === null && Date.now() < deadline) {
    const response = await fetch(`${url}/index.json`).catch(() => null);
    if (response) return { url, stop };
    await sleep(250);
  }
  throw new Error(`Storybook did not start:\n${log}`);
}
