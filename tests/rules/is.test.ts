import * as f from 'bootstrap-form-kit';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { outcomeIn } from '../support/outcome';

test('is() matches the key of a record however it is written', async () => {
  const form = f.defineForm([
    f.select('plan', 'Plan', { items: { 1: 'One', 2: 'Two' } }),
    f.when(f.is('plan', 1), [f.text('note', 'Note')]),
  ]);
  expect((await f.parseForm(form, { plan: '1', note: 'a' })).values).toEqual({
    plan: '1',
    note: 'a',
  });
  expect((await f.parseForm(form, { plan: '2', note: 'a' })).values).toEqual({ plan: '2' });
});

/** Whether the condition holds for these nodes and this data. */
async function holds(condition, nodes, data) {
  return (await outcomeIn([...nodes, f.when(condition, [f.text('x', 'X')])], data)) === '';
}

test('is() looks inside a list that a widget holds', async () => {
  const tags = f.custom('tags', 'Tags', { schema: z.array(z.string()), widget: () => null });
  expect(await holds(f.is('tags', 'b'), [tags], { tags: '["a","b"]' })).toBe(true);
  expect(await holds(f.is('tags', 'c'), [tags], { tags: '["a","b"]' })).toBe(false);
});

test('is() applies an onlyIf rule only while its condition holds', async () => {
  const nodes = [f.text('code', 'Code'), f.checkbox('strict', 'Strict')];
  const fits = f.is('code', f.onlyIf(f.is('strict', true), [f.minLength(3)]));
  expect(await holds(fits, nodes, { code: 'a' })).toBe(true);
  expect(await holds(fits, nodes, { code: 'a', strict: 'on' })).toBe(false);
});

test('is() does not hold if its check throws, and reports it', async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  const parses = f.is(
    'json',
    f.check((text) => !!JSON.parse(text)),
  );
  expect(await holds(parses, [f.text('json', 'JSON')], { json: '{' })).toBe(false);
  expect(reported).toHaveBeenCalledWith(expect.any(SyntaxError));
});

test('is() takes hidden rows for none', async () => {
  const nodes = [
    f.checkbox('more', 'More'),
    f.when(f.is('more', true), [f.repeat('rows', 'Rows', [f.text('a', 'A')])]),
  ];
  const hasRows = f.is('rows', f.filled());
  expect(await holds(hasRows, nodes, { more: 'on', rows: [{ a: 'a' }] })).toBe(true);
  expect(await holds(hasRows, nodes, { rows: [{ a: 'a' }] })).toBe(false);
});
