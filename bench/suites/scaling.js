import { bundlePage } from '../bundle.js';
import { kit } from '../libraries.js';
import { formatKb, formatMs, formatNumber, formatRatio, section, table } from '../markdown.js';
import { median, sampleMedians } from '../sampling.js';
import { openTab } from '../tab.js';

const GROWTH = 10;
const MAX_COST_GROWTH = 12;
const MEMORY_ROUNDS = 3;

/** A round takes `steps` in order; `step` is the one that is measured. */
export const SCENARIOS = [
  { name: 'Mount', step: 'mount', steps: ['mount', 'unmount'], size: 200, unit: 'fields' },
  {
    name: 'Failed submit',
    step: 'submit',
    steps: ['mount', 'submit', 'unmount'],
    size: 200,
    unit: 'fields',
  },
  { name: 'parseForm', step: 'parseForm', steps: ['parseForm'], size: 200, unit: 'fields' },
  {
    name: 'Add a row',
    step: 'addRow',
    steps: ['mountRows', 'addRow', 'unmount'],
    size: 100,
    unit: 'rows',
  },
].map(({ size, ...scenario }) => ({ ...scenario, sizes: [size, size * GROWTH] }));

export async function scalingRound(tab, scenario, size, observe) {
  let result;
  for (const step of scenario.steps) {
    if (step === scenario.step) result = await tab.take(step, size, observe);
    else await tab.take(step, size);
  }
  return result;
}

const totalSize = ({ selfSize, children }) =>
  children.reduce((sum, child) => sum + totalSize(child), selfSize);

/** Counts garbage too, so that work which is quadratic but short-lived shows. */
async function allocatedBytes({ devtools }, run) {
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 1024,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await run();
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  return totalSize(profile.head);
}

async function medianAllocation(tab, scenario, size) {
  const samples = [];
  while (samples.length < MEMORY_ROUNDS) {
    samples.push(await scalingRound(tab, scenario, size, (run) => allocatedBytes(tab, run)));
  }
  return median(samples);
}

async function measure(browser, script, scenario) {
  const tab = await openTab(browser, scenario.name, script);
  const medians = await sampleMedians(
    scenario.sizes.map((size) => async () => ({ ms: await scalingRound(tab, scenario, size) })),
  );
  const memory = [];
  for (const size of scenario.sizes) memory.push(await medianAllocation(tab, scenario, size));
  await tab.close();
  const range = scenario.sizes.map((size) => formatNumber(size)).join(' → ');
  const title = `${scenario.name}, ${range} ${scenario.unit}`;
  return { title, time: medians.map(({ ms }) => ms), memory };
}

const growth = ([small, large]) => large / small;

const judge = ({ title, time, memory }) => ({
  target: `${title}: at most ${MAX_COST_GROWTH}× the time and memory`,
  result: `${formatRatio(growth(time))} and ${formatRatio(growth(memory))}`,
  met: Math.max(growth(time), growth(memory)) <= MAX_COST_GROWTH,
});

export async function scaling({ browser }) {
  const script = await bundlePage(kit, { scaling: true });
  const data = [];
  for (const scenario of SCENARIOS) data.push(await measure(browser, script, scenario));
  const rows = data.map(({ title, time, memory }) => [
    title,
    time.map(formatMs).join(' → '),
    memory.map(formatKb).join(' → '),
  ]);
  return {
    markdown: section('Scaling', table([kit.name, 'Median script time, ms', 'Allocated'], rows)),
    targets: data.map(judge),
  };
}
