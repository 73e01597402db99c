import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder } from '../scratch.js';

/** The path of the first of these commands that is installed. */
export function findProgram(commands, debianPackage) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = paths.find((it) => existsSync(it));
  if (path) return path;
  throw new Error(
    `${commands.join(' or ')} is not on the PATH. Install it: .ci/install-engines does so on ` +
      `Debian, where the package is ${debianPackage}.`,
  );
}

/** An environment that keeps a browser away from the settings and the desktop of whoever runs it. */
export function cleanEnvironment() {
  return {
    PATH: process.env.PATH,
    // The packaged Chromium sets these two, to find the libraries and fonts that it brings.
    LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
    FONTCONFIG_PATH: process.env.FONTCONFIG_PATH,
    HOME: scratchFolder(),
    // Every system has this locale, and in it browsers take dates in the American order.
    LANG: 'C.UTF-8',
    MOZ_CRASHREPORTER_DISABLE: '1',
    // Otherwise GTK starts a message bus, which outlives the browser.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
}

/** Starts a program. It ends with all its children at `stop()`, or when this process exits. */
export function startProgram(path, args, env) {
  const child = spawn(path, args, { env, detached: true });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));

  let ending;
  const ended = new Promise((resolve) => {
    child.once('error', (error) => resolve((ending = error.message)));
    child.once('exit', (code, signal) => resolve((ending = signal ?? `code ${code}`)));
  });

  function endGroup() {
    try {
      if (child.pid) process.kill(-child.pid);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  process.prependListener('exit', endGroup);

  return {
    /** What it has printed so far. Throws if it no longer runs. */
    printed() {
      if (ending) throw new Error(`${path} ended with ${ending}.\n${output.stderr}`);
      return output.stdout;
    },
    async stop() {
      process.off('exit', endGroup);
      endGroup();
      await ended;
    },
  };
}
