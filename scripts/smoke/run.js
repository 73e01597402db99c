// Uses the library as a stranger would: installed in another app, with the README's example.
import { parseArgs } from 'node:util';
import { launchBrowser } from '../lib/browser.js';
import { pack, run } from '../lib/commands.js';
import { step } from '../lib/step.js';
import { bundle } from './compile.js';
import { gitUrl, installApp, newestVersions, oldestVersions } from './install.js';
import { installJest, runJest } from './jest.js';
import { checkManual } from './manual.js';
import { trySignUp } from './sign-up.js';

// React warns only in development builds.
const VARIANTS = {
  'development build': {},
  'Strict Mode': { strictMode: true },
  'production build under a Content Security Policy': { production: true, csp: true },
};

const APPS = {
  oldest: {
    source: 'npm pack',
    library: pack,
    versions: oldestVersions,
    variants: VARIANTS,
    // With this TypeScript it resolves as Node 10 did, and so needs `typesVersions`.
    transformer: 'ts-jest',
  },
  newest: {
    source: 'a git URL',
    library: gitUrl,
    versions: newestVersions,
    variants: { ...VARIANTS, 'React Compiler': { compiler: true, strictMode: true } },
    transformer: 'babel-jest',
  },
};

let jest;

/** The apps take turns with one install of Jest. */
function tryJest(name, app) {
  const { transformer } = APPS[name];
  jest = jest.then(async (folder) => {
    if (folder) await step(`${name}: ${transformer}`, () => runJest(folder, app, transformer));
    return folder;
  });
  return jest;
}

async function tryApp(browser, name) {
  const { source, library, versions, variants } = APPS[name];
  const list = Object.entries(versions).map((entry) => entry.join('@'));
  const app = await step(`${name}: install from ${source}, with ${list.join(' ')}`, async () =>
    installApp(await library(), versions),
  );
  if (!app) return;

  await step(`${name}: tsc`, () => run(process.execPath, ['check-types.js'], app));
  await step(`${name}: import and require in Node`, () =>
    run(process.execPath, ['formats.js'], app),
  );
  await step(`${name}: llms.txt and the manual`, () => checkManual(app));
  for (const [title, variant] of Object.entries(variants)) {
    await step(`${name}: ${title}`, async () =>
      trySignUp(browser, await bundle(app, variant), variant),
    );
  }
  await tryJest(name, app);
}

const { positionals } = parseArgs({ allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(APPS);
if (!names.every((name) => name in APPS)) throw new Error('Name "oldest", "newest" or neither.');

const browser = await launchBrowser();
jest = step('install Jest', installJest);
try {
  await Promise.all(names.map((name) => tryApp(browser, name)));
} finally {
  await browser.close();
}
