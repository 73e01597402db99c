import { bundleScripts } from './bundle.js';
import { formatNumber, section, table } from './markdown.js';
import { hasOrderPage, visit as visitOrder } from './suites/order-page.js';
import { SCENARIOS, scalingRound, WARM_UP_ROUNDS } from './suites/scaling.js';
import { visit as visitText } from './suites/text-form.js';
import { withTab } from './tab.js';

const TOP_FUNCTIONS = 25;
const SAMPLING_INTERVAL_US = 100;

/** The nameless frame is the expression that starts a step. */
const NOT_THE_PAGE = ['(root)', '(idle)', '(program)', ''];

/** The source file of each line, from the comments that esbuild leaves in an unminified bundle. */
function filesByLine(script) {
  let file = '';
  return script.split('\n').map((line) => {
    file = /^ *\/\/ (?:\.\.\/)?(?:node_modules\/)?(\S+\.[cm]?jsx?)$/.exec(line)?.[1] ?? file;
    return file;
  });
}

/** Adds up the self time of each function over the runs that `observe` is given. */
function createRecorder({ page, form }) {
  const files = { 'page.js': filesByLine(page), 'form.js': filesByLine(form) };
  const selfMs = new Map();
  let runs = 0;

  const describe = ({ functionName, url, lineNumber }) =>
    url
      ? `\`${functionName || `(anonymous, line ${lineNumber + 1})`}\` ${files[url.split('/').at(-1)][lineNumber]}`
      : `\`${functionName}\``;

  async function observe({ devtools }, run) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: SAMPLING_INTERVAL_US });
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

/** Records the steps of a site by their titles, and leaves out a step that has none. */
function createProfile(site, size) {
  const recorders = new Map();
  return {
    taker: (tab) => (step, title) => {
      if (!title) return tab.take(step, size);
      if (!recorders.has(title)) recorders.set(title, createRecorder(site));
      return tab.take(step, size, (run) => recorders.get(title).observe(tab, run));
    },
    report: (subject) =>
      [...recorders].map(([title, { report }]) => report(`${subject}: ${title}`)).join('\n'),
  };
}

async function profileVisits({ browser, samples }, { id, name, alias }, folder, visit, size) {
  const site = { name, ...(await bundleScripts(`${folder}/${id}`, { alias, minify: false })) };
  const { taker, report } = createProfile(site, size);
  for (let done = 0; done < samples; done++) {
    await withTab(browser, site, (tab) => visit(taker(tab)));
  }
  return report(`${name}, ${size ? `${formatNumber(size)} fields` : 'the order page'}`);
}

/** Each yields tables of the functions with the most self time in the steps of its suite. */
export const PROFILERS = {
  async *text(context) {
    for (const library of context.libraries) {
      for (const size of context.sizes) {
        yield profileVisits(context, library, 'text', visitText, size);
      }
    }
  },

  async *order(context) {
    for (const library of context.libraries.filter(hasOrderPage)) {
      yield profileVisits(context, library, 'order', visitOrder);
    }
  },

  async *scaling({ browser, samples }) {
    const scripts = await bundleScripts('scaling', { minify: false });
    for (const scenario of SCENARIOS) {
      const size = scenario.sizes.at(-1);
      const site = { ...scripts, name: scenario.unit, hidden: true };
      const { taker, report } = createProfile(site, size);
      await withTab(browser, site, async (tab) => {
        for (let round = -WARM_UP_ROUNDS; round < samples; round++) {
          await scalingRound(scenario, round < 0 ? (step) => tab.take(step, size) : taker(tab));
        }
      });
      yield report(`${formatNumber(size)} ${scenario.unit}`);
    }
  },
};
