import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { launchBrowser } from '../scripts/lib/browser.js';
import { drawChart } from './chart.js';
import { formatNumber, section } from './markdown.js';
import { readOptions, USAGE } from './options.js';
import { PROFILERS } from './profile.js';
import { publish } from './publish.js';
import { heap } from './suites/heap.js';
import { order } from './suites/order-page.js';
import { scaling } from './suites/scaling.js';
import { size } from './suites/size.js';
import { text } from './suites/text-form.js';
import { types } from './suites/types.js';
import { targetTable } from './targets.js';

/** A suite resolves to its `markdown`, its `targets`, and any `data` that the chart needs. */
const SUITES = { text, order, scaling, size, heap, types };

/** The others are in the docs only by their targets. */
const PUBLISHED_SUITES = ['text', 'order', 'scaling', 'size'];

const describeRun = ({ browser, samples }) =>
  `${cpus()[0].model}, ${availableParallelism()} cores, ${formatNumber(totalmem() / 2 ** 30)} GiB, ` +
  `${type()}, Chromium ${browser.version()}, Node ${process.versions.node}. ` +
  `Medians of ${samples} samples, or of ${Math.ceil(samples / 2)} for 2,000 fields and the order page.`;

async function benchmark(context) {
  const results = {};
  for (const name of context.suites) {
    const start = performance.now();
    results[name] = await SUITES[name](context);
    const seconds = formatNumber((performance.now() - start) / 1000);
    console.log(section(`${name} (${seconds} s)`, results[name].markdown));
  }

  const targets = Object.values(results).flatMap((result) => result.targets);
  if (targets.length > 0) console.log(section('Targets', targetTable(targets)));
  if (!context.isComplete) return;

  const blocks = { run: describeRun(context), targets: targetTable(targets) };
  for (const name of PUBLISHED_SUITES) blocks[name] = results[name].markdown;
  await publish(blocks, drawChart(results.text.data.slice(0, 2), results.order.data));
}

async function profile(context) {
  for (const name of context.suites) {
    for await (const markdown of PROFILERS[name](context)) console.log(markdown);
  }
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

if (options.help) {
  console.log(USAGE);
} else {
  const browser = await launchBrowser();
  try {
    const context = { ...options, browser };
    console.log(`${describeRun(context)}\n`);
    await (options.profile ? profile : benchmark)(context);
  } finally {
    await browser.close();
  }
}
