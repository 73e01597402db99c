import * as f from 'bootstrap-form-kit';
import { expect, test } from 'vitest';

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
