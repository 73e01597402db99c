import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../scripts/schemas/chance.js';
import { ajvFor } from '../../scripts/schemas/oracle.js';
import { documentFor, randomSchema } from '../../scripts/schemas/random-schema.js';
import { onPage, tryEdits, tryMutation, tryUntouched } from '../../scripts/schemas/trial.js';
import { samples } from './samples';

const ROUNDS = 2;
const { SEEDS = 30, FIRST_SEED = 0 } = process.env;

describe.each(Object.entries(samples))('%s', (name, [schema, ...documents]) => {
  const subject = { schema, definition: fromJSONSchema(schema), accepts: ajvFor(schema) };

  test('comes back as it was, in the browser and on a server', async () => {
    for (const stored of documents) {
      expect(subject.accepts(stored)).toBe(true);
      expect(await tryUntouched(subject, stored)).toBeUndefined();
      const { values } = await onPage(subject.definition, stored, (page) => page.submit());
      expect(JSON.stringify(values)).toBe(JSON.stringify(stored));
    }
  });

  test('agrees with ajv after random edits', async () => {
    const chance = seeded(name.length);
    for (let round = 0; round < ROUNDS; round++) {
      const edited = await tryEdits(subject, chance.pick([undefined, ...documents]), chance);
      expect(edited.problem).toBeUndefined();
      expect((await tryMutation(subject, chance.pick(documents), chance)).problem).toBeFalsy();
    }
  });
});

test.each(Array.from({ length: Number(SEEDS) }, (_, at) => Number(FIRST_SEED) + at))(
  'a random schema keeps its documents and agrees with ajv, seed %i',
  async (seed) => {
    const chance = seeded(Math.imul(seed, 2654435761));
    const schema = randomSchema(chance);
    const subject = { schema, definition: fromJSONSchema(schema), accepts: ajvFor(schema) };
    const stored = Array.from({ length: 20 }, () => documentFor(schema, chance)).find(
      subject.accepts,
    );
    const about = JSON.stringify({ schema, stored });

    if (stored) expect(await tryUntouched(subject, stored), about).toBeUndefined();
    expect((await tryEdits(subject, stored, chance)).problem, about).toBeUndefined();
  },
);
