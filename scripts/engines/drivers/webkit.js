import { once } from 'node:events';
import { createServer } from 'node:net';
import { PATIENCE, until } from '../wait.js';
import { WINDOW } from './driver.js';
import { cleanEnvironment, findProgram, startProgram } from './programs.js';

/** How WebDriver spells the keys that are not characters. */
const KEY_CODES = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Shift: '\uE008',
  Control: '\uE009',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

/** In pixels. */
const NUDGE = 3;

function keystroke(keys) {
  const values = keys.map((key) => {
    if ([...key].length > 1 && !KEY_CODES[key]) throw new Error(`KEY_CODES lacks ${key}.`);
    return KEY_CODES[key] ?? key;
  });
  return [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
}

async function request(method, url, body) {
  const signal = AbortSignal.timeout(2 * PATIENCE);
  const response = await fetch(url, { method, body: JSON.stringify(body), signal });
  const { value } = await response.json();
  if (value?.error === 'invalid session id') {
    throw new Error('WebKit has crashed or hung. The cause may lie in an earlier page.');
  }
  if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
  return value;
}

/** WebKitWebDriver cannot tell which port it took, so it has to be given one. */
async function unusedAddress() {
  const listener = createServer();
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const address = listener.address();
  await once(listener.close(), 'close');
  return address;
}

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function startServers(keep) {
  const webDriverPath = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver');
  const env = cleanEnvironment();
  // With -displayfd it picks a free display, and prints the number once it is ready.
  const screenArgs = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const screen = keep(startProgram(findProgram(['Xvfb'], 'xvfb'), screenArgs, env));
  const display = await until('Xvfb to start', () => /^(\d+)\n/.exec(screen.printed())?.[1]);

  const { address, port } = await unusedAddress();
  const webDriver = keep(
    startProgram(webDriverPath, [`--host=${address}`, `--port=${port}`], {
      ...env,
      // WebKit reads this as en-US, but C.UTF-8 as a language named C.
      LANG: 'C',
      DISPLAY: `:${display}`,
      // There is no graphics card, and imitating one is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    }),
  );
  const origin = `http://${address}:${port}`;
  await until('WebKitWebDriver to start', () => {
    webDriver.printed();
    return request('GET', `${origin}/status`).catch(() => false);
  });
  return origin;
}

async function openSession(origin) {
  // With no `binary`, the driver starts the MiniBrowser that it was packaged with.
  const options = { args: ['--automation', '--enable-page-cache=false'] };
  const { sessionId, capabilities } = await request('POST', `${origin}/session`, {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const send = (path, body) => request('POST', `${origin}/session/${sessionId}/${path}`, body);
  const act = (type, actions) => send('actions', { actions: [{ type, id: type, actions }] });
  const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  let pointer;
  await send('window/rect', WINDOW);
  return {
    version: `WebKitGTK/${capabilities.browserVersion}`,
    open: (url) => send('url', { url }),
    evaluate: (script, ...args) =>
      send('execute/sync', { script: `return (${script})(...arguments);`, args }),
    click(point, count) {
      // WebKit would take a quick click where the last one was for the second of a double click.
      const isNear = pointer && Math.hypot(point.x - pointer.x, point.y - pointer.y) < NUDGE;
      pointer = isNear ? { x: pointer.x + NUDGE, y: pointer.y } : point;
      const move = { type: 'pointerMove', ...pointer, duration: 0 };
      return act('pointer', [move, ...Array(count).fill(click).flat()]);
    },
    type: (text) =>
      act(
        'key',
        [...text].flatMap((character) => keystroke([character])),
      ),
    press: (keys) => act('key', keystroke(keys)),
    async chooseFiles(selector, paths) {
      const [id] = Object.values(await send('element', { using: 'css selector', value: selector }));
      await send(`element/${id}/value`, { text: paths.join('\n') });
    },
  };
}

/** @returns {Promise<import('./driver.js').Driver>} */
export async function startWebKit() {
  const programs = [];
  function keep(program) {
    programs.unshift(program);
    return program;
  }
  async function close() {
    for (const program of programs) await program.stop();
  }
  try {
    return { ...(await openSession(await startServers(keep))), close };
  } catch (error) {
    await close();
    throw error;
  }
}
