// Measures fromJSONSchema on a folder of schemas: node scripts/schemas/measure.js <folder>
// Each JSON file in it, at any depth, holds a schema or `{ schema, uiSchema?, data? }`.
import { JSDOM } from 'jsdom';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { seeded } from './chance.js';
import { ajvFor, same } from './oracle.js';

const { positionals, values: options } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '10' },
    only: { type: 'string', default: '' },
  },
});
const [folder] = positionals;
if (!folder)
  throw new Error('Usage: measure.js <folder> [--seed 1] [--rounds 10] [--only <part of a path>]');

// React looks for the DOM as it loads.
const { window } = new JSDOM('<!doctype html><body>', {
  url: 'http://localhost',
  pretendToBeVisual: true,
});
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis) || /^(FormData|Abort\w+|Event|EventTarget)$/.test(name))
    globalThis[name] = window[name];
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const { fromJSONSchema } = await import('bootstrap-form-kit/json-schema');
const { onPage, tryEdits, tryMutation, tryUntouched } = await import('./trial.js');

const counts = new Map();

function count(what, holds = true) {
  counts.set(what, (counts.get(what) ?? 0) + (holds ? 1 : 0));
}

function check(what, problem, file) {
  count(what, !problem);
  if (!problem) return;
  console.error(`${file}: ${problem}`.slice(0, 2000));
  process.exitCode = 1;
}

async function measure(file) {
  const content = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  const { schema, uiSchema, data } = content.schema === undefined ? { schema: content } : content;
  const definition = fromJSONSchema(schema, { uiSchema });
  const { values } = await onPage(definition, data, (page) => page.submit());
  count('  draw');

  const subject = { schema, definition, accepts: ajvFor(schema) };
  if (subject.accepts(data)) {
    count('samples that ajv accepts');
    check('  come back unchanged, but for added defaults', await tryUntouched(subject, data), file);
    count('  of those, with nothing added', same(values, data));
  }
  const chance = seeded(
    Number(options.seed) + [...file].reduce((sum, it) => (sum * 31 + it.charCodeAt(0)) >>> 0, 0),
  );
  let sample = data ?? {};
  for (let round = 0; round < Number(options.rounds); round++) {
    const edited = await tryEdits(subject, round % 2 ? sample : data, chance);
    count('pages edited at random');
    check('  agree with ajv, and with the server', edited.problem, file);
    count('  of those, submitted', edited.ok);
    count('  of those, refused for input that is in no document', edited.ofInput);
    if (edited.ok && edited.values !== null) sample = edited.values;
    const opened = await tryMutation(subject, sample, chance);
    count('documents changed at random');
    check('  come back if valid, and are never submitted invalid', opened.problem, file);
    count('  of those, valid', opened.valid);
    count('  of those, invalid and made valid by the form', opened.mended);
  }
}

const files = readdirSync(folder, { recursive: true }).filter(
  (it) => it.endsWith('.json') && it.includes(options.only),
);
for (const file of files.sort()) {
  count('schemas');
  await measure(file).catch((error) => check('  draw', error.stack, file));
}
for (const [what, number] of counts) console.log(`${String(number).padStart(6)}  ${what}`);
