import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { fromZod } from 'bootstrap-form-kit/zod';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';

const lookup = vi.fn(async (ids: readonly unknown[]) =>
  [{ value: 2, label: 'Baltic' }].filter(({ value }) => ids.includes(value)),
);

const product = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.text('code', 'Code', { readOnly: true }),
  f.checkbox('ships', 'Ships'),
  f.when(f.is('ships', true), [f.number('weight', 'Weight', { required: true })]),
  f.combobox('supplier', 'Supplier', { search: async () => [], lookup }),
  f.tags('tags', 'Tags'),
  f.attachment('photo', 'Photo'),
  f.dateTime('added', 'Added', { timeZone: 'local' }),
  f.nested('size', [f.integer('width', 'Width'), f.integer('height', 'Height')]),
  f.table('stock', 'Stock', [
    f.hidden('id', { as: 'number' }),
    f.text('note', 'Note'),
    f.money('cost', 'Cost', { currency: 'EUR' }),
  ]),
  f.computed(
    'batches',
    'Batches',
    f.derive(['stock'], (rows: unknown[]) => rows.length),
  ),
  f.submit('save', 'Save'),
]);

const stored = {
  name: 'Kettle',
  code: 'K1',
  ships: true,
  weight: 1.5,
  supplier: 1,
  tags: ['a, b'],
  photo: { id: 7, name: 'kettle.jpg' },
  added: '2024-07-01T10:00:30.500Z',
  size: { width: 20, height: 30 },
  stock: [{ id: 11, note: 'Old', cost: 19.999 }],
  batches: 1,
};

const patched = (changes: unknown) =>
  f.parseForm(product, changes, { defaultValues: stored, patch: true });

test('an empty patch gives the record, with no changes and no lookup', async () => {
  lookup.mockClear();
  const result = await patched({});
  expect(result.ok && [result.values, result.changes]).toEqual([stored, {}]);
  expect(lookup).not.toHaveBeenCalled();
});

test.each([
  [{ name: 'Pot' }],
  [{ supplier: 2 }],
  [{ supplier: null, photo: null, tags: [] }],
  [{ photo: { id: 8, name: 'pot.jpg' } }],
  [{ stock: [], batches: 0 }],
  [{ stock: [...stored.stock, { id: null, note: '', cost: 2.5 }], batches: 2 }],
])('the changes %j reach their fields and no others', async (changes) => {
  const result = await patched(changes);
  expect(result.ok && result.values).toEqual({ ...stored, ...changes });
  expect(result.ok && result.changes).toEqual(changes);
});

test.each([
  ['merges an object', { size: { width: 5 } }, { size: { width: 5, height: 30 } }],
  ['empties an object with null', { size: null }, { size: { width: null, height: null } }],
  ['replaces rows whole', { stock: [{ id: 11 }] }, { stock: [{ id: 11, note: '', cost: null }] }],
  ['drops what it hides', { ships: false, weight: null }, { ships: false, weight: undefined }],
  ['cannot set what is read-only or computed', { code: 'X', batches: 9 }, {}],
  ['takes text that is no tag yet', { __text_tags: 'new' }, { tags: ['new'] }],
])('a patch %s', async (_, changes, expected) => {
  const result = await patched(changes);
  expect(result.ok && result.values).toEqual({ ...stored, ...expected });
});

test('the whole record is validated', async () => {
  const defaultValues = { ...stored, ships: false, weight: undefined };
  const changes = { name: null, ships: true, supplier: 3, size: 5 };
  const result = await f.parseForm(product, changes, { defaultValues, patch: true });
  expect(!result.ok && Object.keys(result.errors)).toEqual([
    'name',
    'weight',
    'supplier',
    'size.width',
    'size.height',
  ]);
});

test.each([
  ['application/json', true, { ok: true, changes: { name: 'Pot' } }],
  ['application/merge-patch+json', true, { ok: true, changes: { name: 'Pot' } }],
  ['application/merge-patch+json', false, { status: 415 }],
])('a request of %s with patch: %s', async (type, patch, expected) => {
  const request = new Request('http://127.0.0.1/', {
    method: 'PATCH',
    headers: { 'Content-Type': type },
    body: '{"name":"Pot"}',
  });
  const result = await f.parseRequest(product, request, { defaultValues: stored, patch });
  expect(result).toMatchObject(expected);
});

test('a form from zod reads a patch', async () => {
  const form = fromZod(z.object({ name: z.string(), box: z.object({ a: z.int(), b: z.int() }) }));
  const defaultValues = { name: 'Kettle', box: { a: 1, b: 2 } };
  const result = await f.parseForm(form, { box: { b: 3 } }, { defaultValues, patch: true });
  expect(result.ok && result.values).toEqual({ name: 'Kettle', box: { a: 1, b: 3 } });
});

test('a patch that could not be applied throws', async () => {
  await expect(f.parseForm(product, {}, { patch: true })).rejects.toThrow('as defaultValues');
  const document = fromJSONSchema({ type: 'object', properties: { 'a b': { type: 'string' } } });
  await expect(f.parseForm(document, {}, { defaultValues: {}, patch: true })).rejects.toThrow(
    'reads no patch',
  );
});
