import { bundleScripts } from '../bundle.js';
import { handWritten, kit, kitAsEditPage, otherPeers, registerMini } from '../libraries.js';
import { formatNumber, timeTable } from '../markdown.js';
import { sampleInTurns } from '../sampling.js';
import { withTab } from '../tab.js';
import { ratioTarget } from '../targets.js';

export const MEASURES = {
  mount: 'Load and mount',
  submit: 'First failed submit',
  drawn: 'Its errors drawn',
  keyPress: 'Key press',
};

/** From this size on a page takes seconds, so only these take part, with half the samples. */
const LARGE = 1000;
const IN_LARGE = [kit, kitAsEditPage, registerMini];

const HAND_WRITTEN = { own: kit, rivals: handWritten, of: 'the best hand-written form' };
const OTHER_PEERS = { own: kit, rivals: otherPeers, of: 'the best other peer' };
const PLAIN_FORM = { own: kitAsEditPage, rivals: [kit], of: 'the plain form' };

const TARGETS = [
  { ...HAND_WRITTEN, measure: 'mount', limits: { 30: 1.1, 200: 0.85 } },
  { ...OTHER_PEERS, measure: 'mount', limits: { 30: 1, 200: 1 } },
  { ...HAND_WRITTEN, measure: 'submit', limits: { 200: 1 } },
  { ...HAND_WRITTEN, measure: 'keyPress', limits: { 200: 0.5 } },
  { ...PLAIN_FORM, measure: 'mount', limits: { 30: 1.15, 200: 1.15, 2000: 1.15 } },
  { ...PLAIN_FORM, measure: 'keyPress', limits: { 2000: 1.5 } },
];

/** What a visitor does on a new page. `take(step, measure)` resolves to the time of a step. */
export async function visit(take) {
  const mount = await take('mount', MEASURES.mount);
  const [submit, drawn] = await take('watchedSubmit', MEASURES.submit);
  // The two directions differ in cost, so a sample is their mean.
  const cleared = await take('clearError', MEASURES.keyPress);
  const shown = await take('showError', MEASURES.keyPress);
  return { mount, submit, drawn, keyPress: (cleared + shown) / 2 };
}

async function measure({ browser, libraries, samples }, size) {
  const entrants = libraries.filter((library) => size < LARGE || IN_LARGE.includes(library));
  const rounds = [];
  for (const { id, name, alias } of entrants) {
    const site = { name, ...(await bundleScripts(`text/${id}`, { alias })) };
    rounds.push(() => withTab(browser, site, (tab) => visit((step) => tab.take(step, size))));
  }
  const medians = await sampleInTurns(rounds, size < LARGE ? samples : Math.ceil(samples / 2));
  return { size, rows: entrants.map((library, index) => ({ ...library, ...medians[index] })) };
}

const judge = (data) =>
  TARGETS.flatMap(({ limits, of, ...terms }) =>
    data.flatMap(({ size, rows }) => {
      const limit = limits[size];
      const what = `${MEASURES[terms.measure]}, ${formatNumber(size)} fields`;
      const page = terms.own === kitAsEditPage ? ', as an edit page' : '';
      const target = `${what}${page}: at most ${limit}× ${of}`;
      return limit ? ratioTarget(target, rows, { ...terms, limit }) : [];
    }),
  );

export async function text(context) {
  const data = [];
  for (const size of context.sizes) data.push(await measure(context, size));
  const tables = data.map(({ size, rows }) =>
    timeTable(`${formatNumber(size)} fields, ms`, MEASURES, rows),
  );
  return { data, markdown: tables.join('\n\n'), targets: judge(data) };
}
