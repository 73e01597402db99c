import { parseArgs } from 'node:util';
import { kit, libraries } from './libraries.js';

const SUITES = ['text', 'order', 'scaling', 'size', 'heap', 'types'];
const PROFILED_SUITES = ['text', 'order', 'scaling'];
const SIZES = [30, 200, 2000];
const SAMPLES = 15;
const LIBRARY_IDS = libraries.map(({ id }) => id);

export const USAGE = `npm run bench -- [options]    installs, builds the library and runs
node run.js [options]         only runs

Lists are separated by commas. The default is everything, and a run of everything also writes its
tables into docs/performance.md and draws docs/images/performance.svg.

  --suites     ${SUITES}
  --libraries  ${LIBRARY_IDS} (text, order and size)
  --sizes      ${SIZES} or any other numbers of fields (text)
  --samples    how many a median is taken of; ${SAMPLES} by default, and half as many of large pages
  --profile    print the functions with the most self time in an unminified build instead;
               of ${PROFILED_SUITES.join(', ')}; by default of text, ${kit.id} and 200 fields
  --help`;

function choose(option, list, allowed) {
  const chosen = list.split(',');
  const unknown = chosen.find((name) => !allowed.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${allowed}, not "${unknown}".`);
  return allowed.filter((name) => chosen.includes(name));
}

function count(option, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${option} takes positive whole numbers, not "${text}".`);
}

export function readOptions() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    options: {
      suites: text,
      libraries: text,
      sizes: text,
      samples: text,
      profile: flag,
      help: flag,
    },
  });
  const defaults = values.profile
    ? { suites: 'text', libraries: kit.id, sizes: '200' }
    : { suites: SUITES.join(), libraries: LIBRARY_IDS.join(), sizes: SIZES.join() };
  const given = { ...defaults, samples: `${SAMPLES}`, ...values };

  const ids = choose('libraries', given.libraries, LIBRARY_IDS);
  const sizes = given.sizes.split(',').map((size) => count('sizes', size));
  return {
    ...given,
    suites: choose('suites', given.suites, given.profile ? PROFILED_SUITES : SUITES),
    libraries: libraries.filter(({ id }) => ids.includes(id)),
    sizes: sizes.sort((a, b) => a - b),
    samples: count('samples', given.samples),
    isComplete: !(values.suites ?? values.libraries ?? values.sizes),
  };
}
