import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './lib/browser.js';
import { startStorybook } from './lib/storybook-server.js';

const USAGE = `npm run screenshots -- [part of a story id]... [options]

Saves a PNG of each story once its play function has ended.
Lists are separated by commas, and every combination is taken.

  --version    4,5                           default 5
  --mode       vertical,side-by-side,inline  default vertical
  --theme      light,dark                    default light
  --direction  ltr,rtl                       default ltr
  --locale     en,cs,...                     default en
  --width      375,1000,...                  default 1000
  --docs       take the docs pages instead of the stories
  --out        the folder to write to        default: one in the temporary folder
  --url        a running Storybook           default: $STORYBOOK_URL, or one is started`;

const AXES = {
  version: '5',
  mode: 'vertical',
  theme: 'light',
  direction: 'ltr',
  locale: 'en',
  width: '1000',
};

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    ...Object.fromEntries(Object.entries(AXES).map(([name, value]) => [name, text(value)])),
    out: text(join(tmpdir(), 'bootstrap-form-kit-screenshots')),
    url: text(process.env.STORYBOOK_URL ?? ''),
    docs: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

function combinations() {
  return Object.keys(AXES).reduce(
    (views, axis) =>
      views.flatMap((view) =>
        options[axis].split(',').map((value) => ({ ...view, [axis]: value })),
      ),
    [{}],
  );
}

async function findIds(url) {
  const response = await fetch(`${url}/index.json`);
  if (!response.ok) throw new Error(await response.text());
  const ids = Object.values((await response.json()).entries)
    .filter(({ type }) => type === (options.docs ? 'docs' : 'story'))
    .map(({ id }) => id)
    .filter((id) => filters.length === 0 || filters.some((filter) => id.includes(filter)));
  if (ids.length === 0) throw new Error(`No story id contains "${filters.join('" or "')}".`);
  return ids;
}

/** Runs in the page. Falsy until Storybook has finished with the story or the docs page. */
function outcome(docs) {
  const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
  const [thrown] =
    channel?.last('playFunctionThrewException') ?? channel?.last('storyThrewException') ?? [];
  if (thrown) return { error: thrown.message };
  if (document.body?.classList.contains('sb-show-errordisplay')) {
    return { error: document.querySelector('#error-message').textContent };
  }
  if (!channel?.last(docs ? 'docsRendered' : 'storyFinished')) return false;
  return !document.querySelector('.sb-story > :empty') && {};
}

/** Runs in the page. Open lists and modals reach beyond the body. */
function contentHeight() {
  const parts = document.querySelectorAll('body, .dropdown-menu, .modal-content');
  return Math.max(120, ...[...parts].map((it) => it.getBoundingClientRect().bottom + scrollY));
}

async function capture(page, url, id, { width, ...view }) {
  const globals = { ...view, version: view.version.replace(/^(bs)?/, 'bs') };
  const query = new URLSearchParams({
    id,
    viewMode: options.docs ? 'docs' : 'story',
    globals: Object.entries({ ...globals, 'a11y.manual': '!true' })
      .map((entry) => entry.join(':'))
      .join(';'),
  });
  await page.setViewportSize({ width: Number(width), height: 800 });
  await page.goto(`${url}/iframe.html?${query}`);
  const { error } = await (await page.waitForFunction(outcome, options.docs)).jsonValue();

  const path = join(options.out, `${[id, ...Object.values(globals), width].join('_')}.png`);
  const height = await page.evaluate(contentHeight);
  const clip = { x: 0, y: 0, width: Number(width), height };
  await page.screenshot({ path, clip, fullPage: true, animations: 'disabled' });
  console.log(path);
  if (error !== undefined) {
    console.error(`  ${id} failed: ${error}`);
    process.exitCode = 1;
  }
}

async function main() {
  const storybook = options.url ? { url: options.url.replace(/\/$/, '') } : await startStorybook();
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    for (const id of await findIds(storybook.url)) {
      for (const view of combinations()) await capture(page, storybook.url, id, view);
    }
  } finally {
    await browser.close();
    storybook.stop?.();
  }
}

if (options.help) console.log(USAGE);
else await main();
