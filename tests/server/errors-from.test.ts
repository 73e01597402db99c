import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { fromZod } from 'bootstrap-form-kit/zod';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

const text = (name) => f.text(name, name);
const form = f.defineForm([
  ...['title', 'message', 'status', 'firstName', 'author_id', 'größe'].map(text),
  f.checkboxList('categoryIds', 'Categories', { items: [1, 2] }),
  f.nested('address', [text('zipCode')]),
  f.repeat('items', 'Items', ['name', 'title', 'code', 'unitPrice'].map(text)),
  f.submit('save', 'Save'),
]);
const NO_MESSAGE = ['The form could not be sent. Try again.'];

function cases(rows) {
  it.each(rows)('reads %j', (body, errors, formErrors = []) => {
    expect(f.errorsFrom(form, body)).toEqual({ errors, formErrors: [formErrors].flat() });
  });
}

// prettier-ignore
describe('Laravel', () => cases([
  [{ message: 'A. (and 2 more errors)', errors: { first_name: ['A.', 'B.'], 'items.1.unit_price': ['C.'] } },
    { firstName: ['A.', 'B.'], 'items.1.unitPrice': ['C.'] }, []],
  [{ message: 'A.', errors: { message: ['A.'] } }, { message: ['A.'] }, []],
  [{ message: 'The given data was invalid.', errors: { 'category_ids.0': ['A.'], 'category_ids.1': ['A.'] } },
    { categoryIds: ['A.'] }, []],
  [{ message: 'The shop is closed.', errors: { items: ['A.'] } }, { items: ['A.'] }, ['The shop is closed.']],
  [{ message: 'A.', errors: { coupon_code: ['The coupon code is wrong.'], title: ['A.'] } },
    { title: ['A.'] }, ['The coupon code is wrong.']],
  [{ message: 'Unauthenticated.' }, {}, ['Unauthenticated.']],
  [{ message: 'Oops.', exception: 'Error', file: '/a.php', line: 3, trace: [{ file: '/b.php' }] }, {}, ['Oops.']],
  [{ message: 'Not valid.', data: { first_name: ['A.'], title: 'Dr' } }, { firstName: ['A.'] }, ['Not valid.']],
]));

// prettier-ignore
describe('Rails', () => cases([
  [{ title: ['is taken'], status: ['is odd'], message: ['is rude'], base: ['Closed.'] },
    { title: ['is taken'], status: ['is odd'], message: ['is rude'] }, ['Closed.']],
  [{ errors: { 'items[0].unit_price': ['a'], 'items_attributes[1].name': ['b'], 'address.zip_code': ['c'] } },
    { 'items.0.unitPrice': ['a'], 'items.1.name': ['b'], 'address.zipCode': ['c'] }, []],
  [{ author: ['must exist'], categories: ['are few'] }, { author_id: ['must exist'], categoryIds: ['are few'] }, []],
  [{ 'items.unit_price': ['is low'] }, {}, ['Items unit price: is low']],
  [{ errors: ['Title is taken', 'Body is short'] }, {}, ['Title is taken', 'Body is short']],
  [{ errors: { title: [{ error: 'too_short', count: 3 }] } }, { title: ['too_short'] }, []],
  [{ status: 404, error: 'Not Found' }, {}, ['Not Found']],
]));

// prettier-ignore
describe('Django REST framework', () => cases([
  [{ non_field_errors: ['A.'], address: { zip_code: ['B.'], non_field_errors: ['C.'] } },
    { 'address.zipCode': ['B.'] }, ['A.', 'Address: C.']],
  [{ items: [{}, { title: ['A.'], name: ['B.'] }, { non_field_errors: ['C.'] }] },
    { 'items.1.title': ['A.'], 'items.1.name': ['B.'] }, ['Items 3: C.']],
  [{ items: { 2: { name: ['A.'] } }, category_ids: { 0: ['B.'] } }, { 'items.2.name': ['A.'], categoryIds: ['B.'] }, []],
  [{ items: { non_field_errors: ['A.'] }, __all__: ['B.'] }, { items: ['A.'] }, ['B.']],
  [{ items: [{ title: 'A.', name: 'B.', code: 'Taken' }] },
    { 'items.0.title': ['A.'], 'items.0.name': ['B.'], 'items.0.code': ['Taken'] }, []],
  [{ title: [{ message: 'A.', code: 'required' }], first_name: { message: 'B.', code: 'x' } },
    { title: ['A.'], firstName: ['B.'] }, []],
  [{ title: 'A.', status: 'Not now.' }, { title: ['A.'], status: ['Not now.'] }, []],
  [{ detail: 'Not found.', code: 'not_found' }, {}, ['Not found.']],
  [{ detail: 'A.', colour: ['B.'] }, {}, ['A.', 'Colour: B.']],
  [['A.', 'B.'], {}, ['A.', 'B.']],
]));

const problem = { type: 'about:blank', title: 'Something is wrong.', status: 400, traceId: '00-1' };

// prettier-ignore
describe('ASP.NET', () => cases([
  [{ ...problem, errors: { 'Items[0].Name': ['A.'], '$.address.zipCode': ['B.'], '': ['C.'], $: ['D.'] } },
    { 'items.0.name': ['A.'], 'address.zipCode': ['B.'] }, ['C.', 'D.']],
  [{ 'Model.FirstName': ['A.'], "$['größe']": ['B.'] }, { firstName: ['A.'], größe: ['B.'] }, []],
  [{ Message: 'Not valid.', ModelState: { 'model.Title': ['A.'] } }, { title: ['A.'] }, ['Not valid.']],
  [{ ...problem, errors: { 'Company.Title': ['A.'], Save: ['B.'] } }, {}, ['Company Title: A.', 'Save: B.']],
  [{ ...problem, errors: {} }, {}, ['Something is wrong.']],
]));

const entry = (pointer, more = { detail: 'A.' }) => ({
  status: '422',
  source: { pointer },
  ...more,
});

// prettier-ignore
describe('JSON:API', () => cases([
  [{ errors: [entry('/data/attributes/first-name', { title: 'Invalid', detail: 'A.' }), entry('/data/attributes/items/0/name')] },
    { firstName: ['A.'], 'items.0.name': ['A.'] }, []],
  [{ errors: [entry('/data/relationships/author/data/id'), entry('/data'), entry('', { title: 'B.' })] },
    { author_id: ['A.'] }, ['A.', 'B.']],
  [{ errors: [entry('/data/attributes/title', { code: 'taken' }), entry('/data/attributes/status', {})] },
    { title: ['taken'], status: ['Enter a valid value.'] }, []],
  [{ errors: [{ title: 'Forbidden' }, { detail: 'A.', source: { parameter: 'status' } }], jsonapi: { version: '1.1' } },
    { status: ['A.'] }, ['Forbidden']],
  [{ errors: [{ first_name: ['A.'] }] }, { firstName: ['A.'] }, []],
  [{ errors: [{ status: '500', id: 'a1' }] }, {}, NO_MESSAGE],
]));

// prettier-ignore
describe('RFC 9457', () => cases([
  [{ ...problem, errors: [{ detail: 'A.', pointer: '#/address/zipCode' }, { detail: 'B.', pointer: '#/gr%C3%B6%C3%9Fe' }, { detail: 'C.', pointer: '#/5%' }] },
    { 'address.zipCode': ['A.'], größe: ['B.'] }, ['5%: C.']],
  [{ ...problem, detail: 'Two things.', 'invalid-params': [{ name: 'first_name', reason: 'A.' }] },
    { firstName: ['A.'] }, ['Two things.']],
  [{ ...problem, detail: 'No credit.', balance: 30, accounts: ['/account/1'] }, {}, ['No credit.']],
  [{ type: 'urn:problem:credit', title: 'No credit.', accounts: ['/account/1'] }, {}, ['No credit.']],
  [problem, {}, ['Something is wrong.']],
  [{ title: 'Not Found', status: 404 }, {}, ['Not Found']],
]));

// prettier-ignore
describe('other answers', () => cases([
  [{ detail: [{ loc: ['body', 'items', 0, 'name'], msg: 'A.', type: 'missing' }] }, { 'items.0.name': ['A.'] }, []],
  [{ error: { field: 'title', message: 'A.' } }, { title: ['A.'] }, []],
  [{ message: 'A.', error: 'B.', first_name: 'C.', status: 'error' }, { firstName: ['C.'] }, ['A.', 'B.']],
  [{ ...problem, first_name: ['A.'] }, { firstName: ['A.'] }, []],
  [{ field: 'title', message: 'A.' }, { title: ['A.'] }, []],
  [{ ok: false, status: 422, errors: { title: ['A.'] }, formErrors: ['B.'], input: { categoryIds: ['1'] } }, { title: ['A.'] }, ['B.']],
  ['{"title":["A."]}', { title: ['A.'] }, []],
  ['Too many requests', {}, ['Too many requests']],
  [JSON.parse('{"__proto__":["A."],"constructor":["B."]}'), {}, ['Proto: A.', 'Constructor: B.']],
]));

describe('errorsFrom', () => {
  const silent = [
    undefined,
    null,
    '',
    ' ',
    500,
    {},
    [],
    { errors: {} },
    { title: [] },
    { message: '' },
    { status: 'error' },
    '<html>Bad gateway</html>',
  ];

  it.each(silent.map((it) => [it]))('makes a failure of %j', (body) => {
    expect(f.errorsFrom(form, body)).toEqual({ errors: {}, formErrors: NO_MESSAGE });
  });

  it('says that in the language that it is given', () => {
    expect(f.errorsFrom(form, {}, { locale: de }).formErrors).toEqual([de.messages.submitFailed]);
  });

  it('prefers the exact name, and guesses at no other', () => {
    const twins = f.defineForm(['userName', 'username', 'data'].map(text));
    expect(
      f.errorsFrom(twins, { username: ['A.'], user_name: ['B.'], data: ['C.'], title: 'D.' }),
    ).toEqual({
      errors: { username: ['A.'], data: ['C.'] },
      formErrors: ['User name: B.', 'Title: D.'],
    });
  });

  it('finds the fields of both branches, and the rows of plain values', () => {
    const branches = f.when(
      f.is('on', true),
      [f.nested('a', [text('b')])],
      [f.nested('a', [text('c')])],
    );
    expect(
      f.errorsFrom(f.defineForm([f.checkbox('on', 'On'), branches]), { 'A.C': ['A.'] }).errors,
    ).toEqual({ 'a.c': ['A.'] });
    const tags = fromZod(z.object({ tags: z.array(z.string()) }));
    expect(f.errorsFrom(tags, { 'Tags[1]': ['A.'] }).errors).toEqual({ 'tags.1': ['A.'] });
  });

  it('gives what withErrors takes', async () => {
    const result = f.withErrors(await f.parseForm(form, {}), f.errorsFrom(form, { Title: ['A.'] }));
    expect(result).toMatchObject({ ok: false, status: 422, errors: { title: ['A.'] } });
  });

  it('names the slip of a body that has not been read', () => {
    for (const body of [new Response('{}'), Promise.resolve({})])
      expect(() => f.errorsFrom(form, body)).toThrow('await response.json()');
  });

  it('ends in an object that holds itself', () => {
    const errors = { title: ['A.'] };
    errors.again = errors;
    expect(f.errorsFrom(form, { errors, more: errors }).errors).toEqual({ title: ['A.'] });
  });

  it('drops no message under any name, and never gives a success', () => {
    const part = fc.constantFrom(
      'items',
      '0',
      'Name',
      'title',
      'status',
      'message',
      'errors',
      'detail',
      'x',
      'data',
      '',
    );
    const key = fc.array(part, { minLength: 1, maxLength: 3 }).map((it) => it.join('.'));
    fc.assert(
      fc.property(fc.uniqueArray(key, { minLength: 1 }), fc.boolean(), (keys, wrapped) => {
        const errors = Object.fromEntries(keys.map((it, at) => [it, [`<${at}>`]]));
        const found = JSON.stringify(f.errorsFrom(form, wrapped ? { ...problem, errors } : errors));
        expect(keys.filter((_, at) => !found.includes(`<${at}>`))).toEqual([]);
      }),
      { seed: 16, numRuns: 200 },
    );
    fc.assert(
      fc.property(fc.jsonValue(), (body) => {
        const { errors, formErrors } = f.errorsFrom(form, body);
        expect([...Object.values(errors).flat(), ...formErrors].join('')).not.toBe('');
      }),
      { seed: 16, numRuns: 200 },
    );
  });
});
