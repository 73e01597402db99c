import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { describe, expect, test } from 'vitest';
import { samples } from './samples';

const string = { type: 'string' };
const service = fromJSONSchema({
  type: 'object',
  properties: {
    id: { ...string, readOnly: true },
    port: { type: 'integer' },
    'a.b c': string,
    env: { type: 'object', additionalProperties: { ...string, maxLength: 3 } },
    hosts: { type: 'array', items: string },
  },
});
const stored = { id: 'x', port: 1, env: { A: '1' }, hosts: ['a'], undeclared: true };

describe.each(Object.entries(samples))('a document for %s', (_, [schema, ...documents]) => {
  test('comes back as it was posted', async () => {
    const form = fromJSONSchema(schema);
    for (const document of documents.filter((it) => it && typeof it === 'object')) {
      const { values, changes } = await f.parseForm(form, document, { defaultValues: document });
      expect([values, changes]).toEqual([document, {}]);
    }
  });
});

test('an edited document is read as JSON, with its maps and odd keys', async () => {
  const edited = { ...stored, 'a.b c': 'y', env: { 'B.b': '2' }, hosts: ['b', 'a'] };
  const request = new Request('http://localhost/', {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(edited),
  });
  expect(await f.parseRequest(service, request, { defaultValues: stored })).toMatchObject({
    values: edited,
    changes: { 'a.b c': 'y', env: { A: null, 'B.b': '2' }, hosts: ['b', 'a'] },
  });
  expect((await f.parseForm(service, edited)).values).toEqual(edited);
});

test('an absent key gets its default, as on a page', async () => {
  const form = fromJSONSchema({
    properties: { n: { type: 'integer' }, on: { default: true }, s: { ...string, default: 'x' } },
  });
  expect(await f.parseForm(form, { n: 2 }, { defaultValues: { n: 1 } })).toMatchObject({
    values: { n: 2, on: true, s: 'x' },
    changes: { n: 2 },
  });
});

test('what nobody can edit stays as it is stored', async () => {
  const claimed = { ...stored, id: 'y', undeclared: false, admin: true };
  expect((await f.parseForm(service, claimed, { defaultValues: stored })).values).toEqual(stored);
});

test('a value that the schema refuses is an error, and is not dropped', async () => {
  expect((await f.parseForm(service, { env: { A: 'long' } })).errors).toEqual({
    'env.0.value': ['Enter at most 3 characters.'],
  });
});

test("a page's post is input, also where a framework has parsed it", async () => {
  const body = { 'posted-by': 'page', _token: 't', port: '2', env: [{ key: 'B', value: '2' }] };
  expect((await f.parseForm(service, body)).values).toEqual({ port: 2, env: { B: '2' } });
});

test.each([
  ['too many rows', { hosts: ['a', 'b', 'c'] }, 413],
  ['too long a text', { hosts: ['a'.repeat(20)] }, 413],
  ['too many levels', Array.from({ length: 200 }).reduce((a) => ({ a }), {}), 400],
])('a document with %s is refused', async (_, document, status) => {
  const result = await f.parseForm(service, document, { limits: { rows: 2, valueLength: 10 } });
  expect(result.status).toBe(status);
});
