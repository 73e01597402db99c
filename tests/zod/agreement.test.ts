import { isDeepStrictEqual } from 'node:util';
import * as f from 'bootstrap-form-kit';
import { toZod } from 'bootstrap-form-kit/zod';
import { expect, test } from 'vitest';
import { diceFor } from '../validation/random/dice';

/** Each kind with some rules, and values of which most are fine. */
const KINDS = [
  ['text', { rules: [f.length([2, 3])] }, ['ab', 'abc', '😀😀', 'ab', '', 'a', ' ab']],
  ['email', {}, ['a@b.cz', 'a@příklad.cz', 'a@b.cz', '', 'a']],
  ['url', {}, ['https://a.cz', 'http://a.cz/b', '', 'a.cz']],
  ['integer', { rules: [f.max(f.ref('limit'))] }, [0, 1, -4, 3, null, 1.5]],
  ['number', { rules: [f.onlyIf(f.is('flag', true), [f.min(1)])] }, [1.234, 1e21, 1e-7, 2, null]],
  ['slider', { max: 4, step: 2 }, [0, 2, 4, 2, 3, null]],
  ['formattedDate', {}, ['2024-02-29', '2024-02-01', '2024-03-01', null, '2023-02-29', '1.2.2024']],
  ['time', {}, ['09:30', '23:59', '00:00', null, '9:30']],
  ['checkbox', {}, [true, true, false]],
  ['select', { items: [0, 'a', false] }, [0, 'a', false, null, '0']],
  ['checkboxList', { items: ['a', 'b'] }, [['a'], ['a', 'b'], ['b'], [], ['c']]],
];

/** A random field, and a function that makes up a value for it. */
function randomField(dice, name, depth) {
  const { chance, pick, below } = dice;
  if (depth < 2 && chance(25)) {
    const inner = randomLevel(dice, depth + 1);
    if (chance(50)) return [f.nested(name, inner.nodes), inner.values];
    const values = (flag) => Array.from({ length: below(4) }, () => inner.values(flag));
    return [f.repeat(name, name, inner.nodes, { min: below(2), max: 2 }), values];
  }
  const [kind, options, values] = pick(KINDS);
  const required = pick([false, false, true, f.is('flag', true)]);
  return [f[kind](name, name, { ...options, required }), () => pick(values)];
}

function randomLevel(dice, depth) {
  const fields = ['a', 'b'].map((name) => {
    const [node, value] = randomField(dice, name, depth);
    const shownFor = dice.pick([undefined, undefined, true, false]);
    const placed = shownFor === undefined ? node : f.when(f.is('flag', shownFor), [node]);
    return { name, placed, value, shownFor };
  });
  return {
    nodes: fields.map(({ placed }) => placed),
    values: (flag) =>
      Object.fromEntries(
        fields
          .filter(({ shownFor = flag }) => (shownFor === flag) !== dice.chance(4))
          .map(({ name, value }) => [name, value(flag)]),
      ),
  };
}

/** What a person would enter to get these values. */
function typed(value) {
  if (Array.isArray(value)) return value.map(typed);
  if (typeof value === 'number') return value.toLocaleString('en', { maximumFractionDigits: 9 });
  if (value === null || typeof value !== 'object') return String(value ?? '');
  const entries = Object.entries(value).map(([key, inner]) => [key, typed(inner)]);
  return { __row: '', ...Object.fromEntries(entries) };
}

test('toZod accepts values exactly when the form, filled in with them, submits them', async () => {
  const counts = { accepted: 0, refused: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const dice = diceFor(seed);
    const level = randomLevel(dice, 0);
    const nodes = [f.checkbox('flag', 'Flag'), f.integer('limit', 'Limit'), ...level.nodes];
    const form = f.defineForm(nodes, { nullable: dice.chance(30) });
    const schema = toZod(form);
    for (let round = 0; round < 10; round++) {
      const flag = dice.chance(50);
      const values = { flag, limit: dice.pick([null, 2]), ...level.values(flag) };
      const result = await f.parseForm(form, typed(values));
      const submitted = result.ok && isDeepStrictEqual(result.values, values);
      const trace = `seed ${seed}: ${JSON.stringify(values)}`;
      expect(schema.safeParse(values).success, trace).toBe(submitted);
      if (result.ok) expect(schema.parse(result.values), trace).toStrictEqual(result.values);
      counts[submitted ? 'accepted' : 'refused']++;
    }
  }
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(300);
});
