import puppeteer from 'puppeteer-core';
import { launchOptions } from '../../lib/browser.js';
import { scratchFolder } from '../scratch.js';
import { PATIENCE } from '../wait.js';
import { WINDOW } from './driver.js';
import { cleanEnvironment, findProgram } from './programs.js';

/** @returns {Promise<import('./driver.js').Driver>} */
async function start(options) {
  // Puppeteer's own exit handler misses the second of two browsers, and runs after their folders go.
  const exit = new AbortController();
  process.prependListener('exit', () => exit.abort());
  const browser = await puppeteer.launch({
    ...options,
    env: cleanEnvironment(),
    userDataDir: scratchFolder(),
    defaultViewport: WINDOW,
    timeout: 2 * PATIENCE,
    protocolTimeout: 2 * PATIENCE,
    signal: exit.signal,
    // run.js turns signals into an exit.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const page = await browser.newPage();
  const { keyboard, mouse } = page;
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    click: ({ x, y }, count) => mouse.click(x, y, { count }),
    type: (text) => keyboard.type(text),
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    chooseFiles: async (selector, paths) => (await page.$(selector)).uploadFile(...paths),
    close: () => browser.close(),
  };
}

export function startFirefox() {
  return start({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    // Puppeteer's own preferences turn off updates and telemetry.
    extraPrefsFirefox: {
      'browser.sessionhistory.max_total_viewers': 0,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
    },
  });
}

export async function startChromium() {
  const { executablePath, args } = await launchOptions();
  return start({
    executablePath,
    args: [
      ...args,
      // The sandbox cannot start as root.
      '--no-sandbox',
      '--disable-features=BackForwardCache',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
