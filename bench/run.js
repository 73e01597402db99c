import { mkdir, writeFile } from 'node:fs/promises';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { dirname, join } from 'node:path';
import { launchBrowser } from '../scripts/lib/browser.js';
import { root } from '../scripts/lib/project.js';
import { drawChart } from './chart.js';
import { formatNumber, section, table } from './markdown.js';
import { readOptions, USAGE } from './options.js';
import { profileScaling, profileSpeed } from './profile.js';
import { heap } from './suites/heap.js';
import { scaling } from './suites/scaling.js';
import { size } from './suites/size.js';
import { speed } from './suites/speed.js';
import { types } from './suites/types.js';

/** A suite resolves to its `markdown`, its `targets`, and any `data` that the chart needs. */
const SUITES = { speed, size, scaling, heap, types };
const PROFILERS = { speed: profileSpeed, scaling: profileScaling };
const CHART_PATH = join(root, 'docs', 'images', 'performance.svg');

const describeMachine = (browser) =>
  `${cpus()[0].model}, ${availableParallelism()} cores, ${formatNumber(totalmem() / 2 ** 30)} GiB, ` +
  `${type()}, Chromium ${browser.version()}, Node ${process.versions.node}\n`;

function reportTargets(targets) {
  const rows = targets.map(({ target, result, met, partial }) => [
    target,
    result,
    `${met ? 'met' : '**missed**'}${partial ? ' (not all peers ran)' : ''}`,
  ]);
  return section('Targets', table(['Target', 'Measured', 'Verdict'], rows));
}

async function benchmark(context) {
  const results = {};
  for (const name of context.suites) {
    results[name] = await SUITES[name](context);
    console.log(results[name].markdown);
  }

  const targets = Object.values(results).flatMap((result) => result.targets);
  if (targets.length > 0) console.log(reportTargets(targets));

  if (context.chart) {
    await mkdir(dirname(CHART_PATH), { recursive: true });
    await writeFile(CHART_PATH, drawChart(results.speed.data.at(-1), results.size.data));
  }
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
    console.log(describeMachine(browser));
    await (options.profile ? profile : benchmark)({ ...options, browser });
  } finally {
    await browser.close();
  }
}
