import { bundlePage } from './bundle.js';
import { kit } from './libraries.js';
import { formatNumber, section, table } from './markdown.js';
import { repeatRounds, warmUp } from './sampling.js';
import { SCENARIOS, scalingRound } from './suites/scaling.js';
import { fullRound } from './suites/speed.js';
import { openTab } from './tab.js';

const TOP_FUNCTIONS = 15;
const SAMPLING_INTERVAL_US = 100;

/** The nameless frame is the expression that starts a step. */
const NOT_THE_PAGE = ['(root)', '(idle)', '(program)', ''];

const SPEED_STEP_TITLES = {
  mount: 'mount',
  submit: 'failed submit',
  clearError: 'key press',
  showError: 'key press',
};

/** The source file of each line, from the comments that esbuild leaves in an unminified bundle. */
function filesByLine(script) {
  let file = '';
  return script.split('\n').map((line) => {
    file = /^\/\/ (?:\.\.\/)?(?:node_modules\/)?(\S+\.[cm]?jsx?)$/.exec(line)?.[1] ?? file;
    return file;
  });
}

/** Adds up the self time of each function over the runs that `observe` is given. */
function createRecorder({ devtools, script }) {
  const files = filesByLine(script);
  const selfMs = new Map();
  let runs = 0;

  const describe = ({ functionName, url, lineNumber }) =>
    url
      ? `\`${functionName || `(anonymous, line ${lineNumber + 1})`}\` ${files[lineNumber]}`
      : `\`${functionName}\``;

  async function observe(run) {
    await devtools.send('Profiler.start');
    const result = await run();
    const { profile } = await devtools.send('Profiler.stop');
    const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]));
    profile.samples.forEach((id, index) => {
      const frame = frames.get(id);
      if (!frame.url && NOT_THE_PAGE.includes(frame.functionName)) return;
      const name = describe(frame);
      selfMs.set(name, (selfMs.get(name) ?? 0) + (profile.timeDeltas[index + 1] ?? 0) / 1000);
    });
    runs++;
    return result;
  }

  function report(title) {
    const total = [...selfMs.values()].reduce((sum, ms) => sum + ms, 0);
    const top = [...selfMs].sort(([, a], [, b]) => b - a).slice(0, TOP_FUNCTIONS);
    const rows = [...top, ['All functions', total]].map(([name, ms]) => [
      name,
      formatNumber(ms / runs, 3),
      `${formatNumber((100 * ms) / total, 1)}%`,
    ]);
    return section(title, table([`Mean of ${runs} runs`, 'Self time, ms', 'Share'], rows));
  }

  return { observe, report };
}

async function openProfiledTab(browser, library, options) {
  const script = await bundlePage(library, { ...options, minify: false });
  const tab = await openTab(browser, library.name, script);
  await tab.devtools.send('Profiler.enable');
  await tab.devtools.send('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL_US });
  return tab;
}

/** Yields a table of the functions with the most self time for each library, size and measure. */
export async function* profileSpeed({ browser, libraries, sizes }) {
  for (const library of libraries) {
    for (const size of sizes) {
      const tab = await openProfiledTab(browser, library);
      const titles = new Set(Object.values(SPEED_STEP_TITLES));
      const recorders = new Map([...titles].map((title) => [title, createRecorder(tab)]));
      const take = (step) => tab.take(step, size, recorders.get(SPEED_STEP_TITLES[step])?.observe);
      await warmUp([() => fullRound((step) => tab.take(step, size))]);
      await repeatRounds([() => fullRound(take)]);
      await tab.close();
      for (const [title, { report }] of recorders) {
        yield report(`${library.name}: ${title}, ${formatNumber(size)} fields`);
      }
    }
  }
}

/** The same for the larger size of each scaling scenario. */
export async function* profileScaling({ browser }) {
  for (const scenario of SCENARIOS) {
    const size = scenario.sizes.at(-1);
    const tab = await openProfiledTab(browser, kit, { scaling: true });
    const { observe, report } = createRecorder(tab);
    await warmUp([() => scalingRound(tab, scenario, size)]);
    await repeatRounds([() => scalingRound(tab, scenario, size, observe)]);
    await tab.close();
    yield report(`${scenario.name}, ${formatNumber(size)} ${scenario.unit}`);
  }
}
