import { bundlePage } from '../bundle.js';
import { kit } from '../libraries.js';
import { formatMs, formatNumber, formatRatio, section, table } from '../markdown.js';
import { sampleMedians } from '../sampling.js';
import { openTab } from '../tab.js';

export const MEASURES = { mount: 'Mount', submit: 'Failed submit', keyPress: 'Key press' };

const TOGGLES_PER_ROUND = 3;

const REGISTER = ['register', 'register-mini'];
const OTHER_LIBRARIES = ['tanstack', 'rjsf', 'uniforms'];
const PEERS = [...REGISTER, 'controller', ...OTHER_LIBRARIES];

/** Each limit is a multiple of the time of the fastest of `peers`. */
const TARGETS = [
  { measure: 'keyPress', peers: PEERS, of: 'the fastest peer', limits: { 200: 0.5, 2000: 0.2 } },
  {
    measure: 'mount',
    peers: OTHER_LIBRARIES,
    of: 'the fastest of TanStack Form, rjsf and uniforms',
    limits: { 200: 1, 2000: 1 },
  },
  {
    measure: 'submit',
    peers: REGISTER,
    of: 'the faster register',
    limits: { 200: 1.5, 2000: 1.5 },
  },
];

// In a round, `take(step)` takes a step at the size being measured. Mounting has rounds of its own,
// or a library that is slow to submit would get few samples of it.

async function mountRound(take) {
  const mount = await take('mount');
  await take('unmount');
  return { mount };
}

export async function fullRound(take) {
  await take('mount');
  const submit = await take('submit');
  const keyPress = [];
  for (let toggle = 0; toggle < TOGGLES_PER_ROUND; toggle++) {
    // The two directions differ in cost, so a sample is their mean.
    keyPress.push(((await take('clearError')) + (await take('showError'))) / 2);
  }
  await take('unmount');
  return { submit, keyPress };
}

async function measure(browser, libraries, scripts, size) {
  const tabs = [];
  for (const [index, { name }] of libraries.entries()) {
    tabs.push(await openTab(browser, name, scripts[index]));
  }
  const sample = (round) =>
    sampleMedians(tabs.map((tab) => () => round((step) => tab.take(step, size))));
  const mounts = await sample(mountRound);
  const rest = await sample(fullRound);
  for (const tab of tabs) await tab.close();
  return {
    size,
    rows: libraries.map((library, index) => ({ ...library, ...mounts[index], ...rest[index] })),
  };
}

function judge({ size, rows }) {
  const own = rows.find(({ id }) => id === kit.id);
  return TARGETS.flatMap(({ measure, peers, of, limits }) => {
    const measured = rows.filter(({ id }) => peers.includes(id));
    if (!own || !limits[size] || measured.length === 0) return [];
    const fastest = measured.reduce((a, b) => (b[measure] < a[measure] ? b : a));
    const ratio = own[measure] / fastest[measure];
    return {
      target: `${MEASURES[measure]}, ${formatNumber(size)} fields: at most ${limits[size]}× ${of}`,
      result: `${formatRatio(ratio)} ${fastest.name}`,
      met: ratio <= limits[size],
      partial: measured.length < peers.length,
    };
  });
}

const report = ({ size, rows }) =>
  section(
    `${formatNumber(size)} fields`,
    table(
      ['Median script time, ms', ...Object.values(MEASURES)],
      rows.map((row) => [row.name, ...Object.keys(MEASURES).map((key) => formatMs(row[key]))]),
    ),
  );

export async function speed({ browser, libraries, sizes }) {
  const scripts = await Promise.all(libraries.map((library) => bundlePage(library)));
  const data = [];
  for (const size of sizes) data.push(await measure(browser, libraries, scripts, size));
  return { data, markdown: data.map(report).join('\n'), targets: data.flatMap(judge) };
}
