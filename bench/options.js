import { parseArgs } from 'node:util';
import { kit, libraries } from './libraries.js';

const SUITES = ['speed', 'size', 'scaling', 'heap', 'types'];
const PROFILED_SUITES = ['speed', 'scaling'];
const SIZES = [20, 200, 2000];
const LIBRARY_IDS = libraries.map(({ id }) => id);

export const USAGE = `npm run bench -- [options]    installs, builds the library and runs
node run.js [options]         only runs

Lists are separated by commas. The default is everything.

  --suites     ${SUITES}
  --libraries  ${LIBRARY_IDS} (speed and size)
  --sizes      ${SIZES} or any other numbers of fields (speed)
  --chart      also write docs/images/performance.svg, for the largest size
  --profile    print the functions with the most self time in an unminified build instead;
               of ${PROFILED_SUITES.join(' or ')}; by default of speed, ${kit.id} and ${SIZES.at(-1)} fields
  --help`;

function choose(option, list, allowed) {
  const chosen = list.split(',');
  const unknown = chosen.find((name) => !allowed.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${allowed}, not "${unknown}".`);
  return allowed.filter((name) => chosen.includes(name));
}

export function readOptions() {
  const list = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    options: { suites: list, libraries: list, sizes: list, chart: flag, profile: flag, help: flag },
  });
  const defaults = values.profile
    ? { suites: 'speed', libraries: kit.id, sizes: `${SIZES.at(-1)}` }
    : { suites: SUITES.join(), libraries: LIBRARY_IDS.join(), sizes: SIZES.join() };
  const given = { ...defaults, ...values };

  const suites = choose('suites', given.suites, given.profile ? PROFILED_SUITES : SUITES);
  const ids = choose('libraries', given.libraries, LIBRARY_IDS);
  const sizes = given.sizes.split(',').map(Number);
  if (!sizes.every((size) => Number.isInteger(size) && size > 0)) {
    throw new Error(`--sizes takes positive whole numbers, not "${given.sizes}".`);
  }
  if (given.chart && !(suites.includes('speed') && suites.includes('size'))) {
    throw new Error('--chart needs the speed and size suites, and no --profile.');
  }
  return {
    ...given,
    suites,
    libraries: libraries.filter(({ id }) => ids.includes(id)),
    sizes: sizes.sort((a, b) => a - b),
  };
}
