// Runs the scenarios with real key presses and clicks in Firefox, WebKit and Chromium.
// To run fewer, name engines and a part of a title: run.js firefox webkit --only rows
import { constants } from 'node:os';
import { parseArgs } from 'node:util';
import { step } from '../lib/step.js';
import { startChromium, startFirefox } from './drivers/puppeteer.js';
import { startWebKit } from './drivers/webkit.js';
import { bundleClient, loadLibrary } from './site/bundle.js';
import { startSite } from './site/server.js';
import { Misfire, Visit } from './visit.js';

const ENGINES = { firefox: startFirefox, webkit: startWebKit, chromium: startChromium };

function checkEveryControlIsTried({ exportedControls, controls }) {
  const missing = Object.keys(exportedControls).filter((kind) => !Object.hasOwn(controls, kind));
  if (missing.length) {
    throw new Error(`Add to scripts/engines/scenarios/controls.js: ${missing.join(', ')}.`);
  }
}

/** Only a gesture that misfired is made again. A wrong result never gets a second try. */
async function runScenario(scenario, newVisit, tries = 5) {
  const visit = newVisit();
  await visit.open();
  try {
    await scenario.run(visit);
  } catch (error) {
    if (!(error instanceof Misfire) || tries === 1) throw error;
    await runScenario(scenario, newVisit, tries - 1);
  }
}

async function runEngine(name, site, scenarios) {
  const driver = await step(`${name}: start`, ENGINES[name]);
  if (!driver) return `${name}: did not start`;
  let passed = 0;
  try {
    for (const scenario of scenarios) {
      await step(`${name}: ${scenario.title}`, async () => {
        await runScenario(scenario, () => new Visit(name, driver, site.addPage(scenario)));
        passed += 1;
      });
    }
  } finally {
    await driver.close();
  }
  return `${name}: ${passed} of ${scenarios.length} passed (${driver.version})`;
}

// A signal would skip the exit handlers, which end the browsers and remove their folders.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' } },
});
const names = positionals.length ? positionals : Object.keys(ENGINES);
const unknown = names.find((name) => !Object.hasOwn(ENGINES, name));
if (unknown) throw new Error(`${unknown} is not one of ${Object.keys(ENGINES).join(', ')}.`);

const [library, clientScript] = await Promise.all([loadLibrary(), bundleClient()]);
const scenarios = library.scenarios.filter(({ title }) => title.includes(values.only));
if (!scenarios.length) throw new Error(`No scenario has "${values.only}" in its title.`);

await step('every exported control has a scenario', () => checkEveryControlIsTried(library));
const site = await startSite(library, clientScript);
const totals = await Promise.all(names.map((name) => runEngine(name, site, scenarios)));
site.stop();
console.log(`\n${totals.join('\n')}`);
