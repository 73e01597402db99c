import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) => {
    const folder = process.env[variable];
    return folder ? [join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : [];
  }),
];

/** The browser to test in: `CHROME_PATH`, an installed Chromium or Chrome, or the one from npm. */
export async function findBrowser() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is set to ${CHROME_PATH}, which does not exist.`);
  }

  const onPath = COMMANDS.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name)));
  const installed = [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  if (installed) return installed;

  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH.');
  }
  // Only the binary: this package's own `args` turn off web security.
  const { default: bundled } = await import('@sparticuz/chromium');
  return bundled.executablePath();
}

/** Playwright's launch options for that browser, with its background traffic turned off. */
export async function launchOptions() {
  return {
    executablePath: await findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}

/** Starts a headless Playwright browser. The caller closes it. */
export async function launchBrowser() {
  const { chromium } = await import('playwright');
  return chromium.launch(await launchOptions());
}
