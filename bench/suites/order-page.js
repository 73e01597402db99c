import { bundleScripts, bundleServer } from '../bundle.js';
import { bareReact, kitAsEditPage } from '../libraries.js';
import { timeTable } from '../markdown.js';
import { sampleInTurns } from '../sampling.js';
import { withTab } from '../tab.js';

export const MEASURES = {
  mount: 'Load and mount',
  keyPress: 'Key press',
  save: 'Save',
  render: 'Server render',
  hydrate: 'Load and hydrate',
};

/** A server renders the same page all day, so it alone is timed warm. */
const SERVER_WARM_UP = 50;
const SERVER_SAMPLES = 50;

export const hasOrderPage = (library) => library !== bareReact && library !== kitAsEditPage;

/** What a visitor does on a new page. `take(step, measure)` resolves to the time of a step. */
export async function visit(take) {
  const mount = await take('mountOrder', MEASURES.mount);
  const keyPress = await take('typeDigit', MEASURES.keyPress);
  const save = await take('save', MEASURES.save);
  await take('hideShipping');
  return { mount, keyPress, save };
}

async function visitRendered(take) {
  const hydrate = await take('hydrateOrder');
  // Only a page that has come alive updates its total.
  await take('typeDigit');
  return { hydrate };
}

const timed = (render) => () => {
  const start = performance.now();
  render();
  return { render: performance.now() - start };
};

export async function order({ browser, libraries, samples }) {
  const entrants = libraries.filter(hasOrderPage);
  const renders = await Promise.all(entrants.map(bundleServer));
  await sampleInTurns(renders.map(timed), SERVER_WARM_UP);
  const onServer = await sampleInTurns(renders.map(timed), SERVER_SAMPLES);

  const rounds = [];
  for (const [index, { id, name, alias }] of entrants.entries()) {
    const site = { name, ...(await bundleScripts(`order/${id}`, { alias })) };
    const rendered = { ...site, html: renders[index]() };
    rounds.push(async () => ({
      ...(await withTab(browser, site, (tab) => visit((step) => tab.take(step)))),
      ...(await withTab(browser, rendered, (tab) => visitRendered(tab.take))),
    }));
  }
  const inBrowser = await sampleInTurns(rounds, Math.ceil(samples / 2));

  const data = entrants.map((library, at) => ({ ...library, ...onServer[at], ...inBrowser[at] }));
  return { data, markdown: timeTable('The order page, ms', MEASURES, data), targets: [] };
}
