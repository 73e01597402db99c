import { bundleScripts } from '../bundle.js';
import { formatKb, formatMs, formatNumber, formatRatio, table } from '../markdown.js';
import { sampleInTurns } from '../sampling.js';
import { withTab } from '../tab.js';

const GROWTH = 10;
const MAX_COST_GROWTH = 12;

/** While its heap still grows, a page takes up to twice as long. That lasts up to 20 rounds. */
export const WARM_UP_ROUNDS = 25;
const MEMORY_ROUNDS = 3;

/** A round takes the `steps`, each with its title, in order, and unmounts the form. */
export const SCENARIOS = [
  {
    size: 200,
    unit: 'text fields',
    steps: { mount: 'mount', submit: 'failed submit', parseForm: '`parseForm`' },
  },
  { size: 100, unit: 'rows of a `repeat`', steps: { mountRepeat: 'mount', addRow: 'add one' } },
  {
    size: 100,
    unit: 'rows of a `table`',
    steps: {
      mountTable: 'mount',
      changeTotal: 'key press, with a total',
      submitTable: 'submit',
      typeTwin: 'key press, with `unique`',
    },
  },
  {
    size: 1000,
    unit: 'items of a `combobox`',
    steps: { mountCombobox: 'mount', filterItems: 'key press' },
  },
  {
    size: 100,
    unit: 'chosen in a `multiCombobox`',
    steps: { mountMultiCombobox: 'mount', removeBadge: 'remove one' },
  },
  { size: 100, unit: '`tags`', steps: { mountTags: 'mount', removeBadge: 'remove one' } },
  {
    size: 20,
    unit: '`tabs` of five fields',
    steps: { mountTabs: 'mount', submitTabs: 'failed submit', openTab: 'open one' },
  },
].map(({ size, ...scenario }) => ({ ...scenario, sizes: [size, size * GROWTH] }));

/** `take(step, title)` resolves to what a step costs. */
export async function scalingRound({ steps }, take) {
  const costs = {};
  for (const [step, title] of Object.entries(steps)) costs[step] = await take(step, title);
  await take('unmount');
  return costs;
}

const totalSize = ({ selfSize, children }) =>
  children.reduce((sum, child) => sum + totalSize(child), selfSize);

/** Counts garbage too, so that work which is quadratic but short-lived shows. */
async function allocatedBytes({ devtools }, run) {
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 4096,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await run();
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  return totalSize(profile.head);
}

async function measure(tab, scenario, samples) {
  const { sizes, unit, steps } = scenario;
  const rounds = (observe) =>
    sizes.map((size) => () => scalingRound(scenario, (step) => tab.take(step, size, observe)));
  await sampleInTurns(rounds(), WARM_UP_ROUNDS);
  const times = await sampleInTurns(rounds(), samples);
  const weighed = rounds((run) => allocatedBytes(tab, run));
  const bytes = await sampleInTurns(weighed, MEMORY_ROUNDS);
  const range = sizes.map((size) => formatNumber(size)).join(' → ');
  return Object.entries(steps).map(([step, title]) => ({
    title: `${range} ${unit}: ${title}`,
    time: times.map((costs) => costs[step]),
    memory: bytes.map((costs) => costs[step]),
  }));
}

const growth = ([small, large]) => large / small;

function judge(data, cost) {
  const worst = data.reduce((a, b) => (growth(b[cost]) > growth(a[cost]) ? b : a));
  const over = data.filter((row) => growth(row[cost]) > MAX_COST_GROWTH).length;
  return {
    target: `Ten times the fields, rows or items: at most ${MAX_COST_GROWTH}× the ${cost}`,
    result: `at most ${formatRatio(growth(worst[cost]))}; ${over} of ${data.length} steps over`,
    met: over === 0,
  };
}

export async function scaling({ browser, samples }) {
  const scripts = await bundleScripts('scaling');
  const data = [];
  for (const scenario of SCENARIOS) {
    const site = { ...scripts, name: scenario.unit, hidden: true };
    data.push(...(await withTab(browser, site, (tab) => measure(tab, scenario, samples))));
  }
  const cells = (costs, format) => [costs.map(format).join(' → '), formatRatio(growth(costs))];
  const rows = data.map(({ title, time, memory }) => [
    title,
    ...cells(time, formatMs),
    ...cells(memory, formatKb),
  ]);
  return {
    markdown: table(['Warm', 'Time, ms', 'Growth', 'Allocated', 'Growth'], rows),
    targets: [judge(data, 'time'), judge(data, 'memory')],
  };
}
