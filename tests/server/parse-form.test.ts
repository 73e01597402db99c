import * as f from 'bootstrap-form-kit';
import { cs, de } from 'bootstrap-form-kit/locales';
import { createElement } from 'react';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { outcome } from '../support/outcome';

const WRONG_KIND = ['This field was sent the wrong kind of data. Fill it in again.'];
const REQUIRED = ['Fill in this field.'];

const post = (form, query, options?) => f.parseForm(form, new URLSearchParams(query), options);

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

const order = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.checkboxList('sizes', 'Sizes', { items: [1, 2, 3] }),
  f.nested('address', [f.text('city', 'City')]),
  f.repeat('items', 'Items', [f.integer('qty', 'Quantity'), f.checkbox('gift', 'Gift')]),
  f.submit('send', 'Send'),
]);

const values = {
  name: 'Jo',
  sizes: [1, 3],
  address: { city: 'Brno' },
  items: [{ qty: 2, gift: true }],
};

describe('what it reads', () => {
  const dotted = 'name=Jo&sizes=1&sizes=3&address.city=Brno&items.0.qty=2&items.0.gift=on';
  const brackets =
    'name=Jo&sizes[]=1&sizes[]=3&address[city]=Brno&items[0][qty]=2&items[0][gift]=1';

  it.each([
    ['dotted names', new URLSearchParams(dotted)],
    ['names with brackets', new URLSearchParams(brackets)],
    ['FormData', formData(...new URLSearchParams(dotted))],
    ['JSON', values],
    [
      'a flat parsed body',
      { ...Object.fromEntries(new URLSearchParams(dotted)), sizes: ['1', '3'] },
    ],
    ['rows parsed into an object', { ...values, items: { 25: { qty: '2', gift: 'on' } } }],
    ['an object without a prototype', Object.assign(Object.create(null), values)],
  ])('reads %s', async (_, data) => {
    expect(await f.parseForm(order, data)).toMatchObject({ ok: true, values });
  });

  it('gives what is missing as empty, whatever its default', async () => {
    const form = f.defineForm([
      f.text('name', 'Name', { defaultValue: 'Jo' }),
      f.checkbox('news', 'News', { defaultValue: true }),
      f.multiSelect('tags', 'Tags', { items: ['a'], defaultValue: ['a'] }),
      f.integer('age', 'Age', { defaultValue: 3 }),
    ]);
    expect((await post(form, '')).values).toEqual({ name: '', news: false, tags: [], age: null });
  });

  it('takes the last of a hidden input and its checkbox', async () => {
    const form = f.defineForm([f.checkbox('news', 'News')]);
    expect((await post(form, 'news=0&news=1')).values).toEqual({ news: true });
    expect((await post(form, 'news=0')).values).toEqual({ news: false });
  });

  it('keeps a row in which nothing is ticked', async () => {
    const result = await post(order, 'name=Jo&items.0.__row=');
    expect(result.values.items).toEqual([{ qty: null, gift: false }]);
  });

  it('reads numbers as the form says they were typed, and JSON numbers as they are', async () => {
    const form = f.defineForm([f.number('price', 'Price')]);
    expect((await post(form, 'price=1.234&__locale=de')).values).toEqual({ price: 1234 });
    expect((await post(form, 'price=1.234&__locale=en', { locale: de })).values.price).toBe(1.234);
    expect((await post(form, 'price=1.234&__locale=??', { locale: de })).values.price).toBe(1234);
    expect((await f.parseForm(form, { price: 1.234 }, { locale: de })).values.price).toBe(1.234);
  });

  it('names the button that was pressed', async () => {
    expect((await post(order, 'name=Jo&send=')).submitter).toBe('send');
    expect((await post(order, 'name=Jo')).submitter).toBeUndefined();
  });
});

describe('a failed result', () => {
  it('has the errors by path and what was typed, and survives JSON', async () => {
    const result = await post(order, 'name=+&items.0.qty=two&send=');
    expect(result).toEqual({
      ok: false,
      status: 422,
      errors: { name: REQUIRED, 'items.0.qty': ['Enter a whole number, like 42.'] },
      formErrors: [],
      submitter: 'send',
      input: { name: ' ', sizes: [], address: { city: '' }, items: [{ qty: 'two', gift: false }] },
    });
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  });

  it('speaks the locale, translates the app’s texts, and flattens React nodes', async () => {
    const form = f.defineForm([
      f.text('a', 'A', { required: true }),
      f.text('b', 'B', { required: 'needed' }),
      f.text('c', 'C', { required: createElement('b', null, 'Bold') }),
    ]);
    const { errors } = await post(form, '', { locale: cs, translate: (text) => `<${text}>` });
    expect(errors).toEqual({ a: [cs.messages.required], b: ['<needed>'], c: ['Bold'] });
  });

  it('awaits async checks, and then the whole-form check', async () => {
    const form = f.defineForm(
      [f.text('user', 'User', { rules: [f.checkAsync(async (it) => it !== 'jo' || 'Taken.')] })],
      { validate: async () => ({ formErrors: ['Closed.'] }) },
    );
    expect(await post(form, 'user=jo')).toMatchObject({
      errors: { user: ['Taken.'] },
      formErrors: [],
    });
    expect(await post(form, 'user=al')).toMatchObject({ status: 422, formErrors: ['Closed.'] });
  });

  it('is a 500 when the whole-form check throws, and does not tell the sender why', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const error = new Error('The database is down.');
    const form = f.defineForm([f.text('a', 'A')], { validate: () => Promise.reject(error) });
    expect(await post(form, 'a=1')).toMatchObject({
      status: 500,
      formErrors: ['The form could not be sent. Try again.'],
      input: { a: '1' },
    });
    expect(logged).toHaveBeenCalledWith(error);
  });

  it('is what a button with a narrowed check gives, even for a valid form', async () => {
    const form = f.defineForm([
      f.text('title', 'Title', { required: true }),
      f.text('body', 'Body', { required: true }),
      f.submit('draft', 'Save', { validate: ['title'] }),
    ]);
    const draft = await post(form, 'title=A&draft=');
    expect(draft).toMatchObject({ ok: false, status: 200, submitter: 'draft' });
    expect([draft.errors, draft.partial]).toEqual([{}, { title: 'A' }]);
    expect((await post(form, 'title=A&body=B&draft=')).ok).toBe(false);
    expect(await post(form, 'draft=')).not.toHaveProperty('partial');
  });
});

describe('untrusted data', () => {
  const file = new File(['abc'], 'a.txt');

  it('ignores unknown keys, and those of disabled and hidden fields', async () => {
    const form = f.defineForm([
      f.checkbox('ship', 'Ship'),
      f.text('role', 'Role', { disabled: true }),
      f.when(f.is('ship', true), [f.text('street', 'Street')]),
      f.when(f.is('role', 'admin'), [f.text('secret', 'Secret')]),
    ]);
    const result = await post(form, 'admin=1&role=admin&street=x&secret=x&a.b.c.d.e=1');
    expect([result.values, result.input]).toEqual([{ ship: false }, { ship: false }]);
  });

  it('lets no key reach a prototype', async () => {
    const json = JSON.parse('{"name":"Jo","__proto__":{"x":1},"address":{"__proto__":{"x":1}}}');
    const query = 'name=Jo&__proto__.x=1&constructor[prototype][x]=1&items.__proto__.x=1';
    for (const result of [await f.parseForm(order, json), await post(order, query)]) {
      expect(result.values).toStrictEqual({
        name: 'Jo',
        sizes: [],
        address: { city: '' },
        items: [],
      });
      expect([{}.x, [].x, result.values.x, result.values.address.x].filter(Boolean)).toEqual([]);
    }
  });

  it('closes the gaps between row indexes, however wide', async () => {
    const result = await post(order, 'name=Jo&items.999999999999.qty=2&items.7.qty=1');
    expect(result.values.items.map((row) => row.qty)).toEqual([1, 2]);
  });

  it.each([
    ['a file for text', f.text('a', 'A'), file],
    ['a file for a checkbox', f.checkbox('a', 'A'), file],
    ['a file for a list', f.checkboxList('a', 'A', { items: ['x'] }), [file]],
    [
      'a file for a widget',
      f.custom('a', 'A', { widget: () => null, schema: z.unknown() }),
      { file },
    ],
    ['text for a file', f.upload('a', 'A'), 'a.txt'],
    ['text among files', f.multiUpload('a', 'A'), [file, 'a.txt']],
    ['an object for text', f.text('a', 'A'), { $ne: '' }],
    ['an array for text', f.text('a', 'A'), ['x']],
    ['an object for a list', f.multiSelect('a', 'A', { items: ['x'] }), { b: 'x' }],
  ])('gives a field error for %s', async (_, control, a) => {
    const result = await f.parseForm(f.defineForm([control]), { a });
    expect(result).toMatchObject({ status: 422, errors: { a: WRONG_KIND } });
  });

  it('takes the nameless file of an untouched upload for no file', async () => {
    const form = f.defineForm([f.upload('one', 'One'), f.multiUpload('many', 'Many')]);
    const result = await f.parseForm(form, formData(['one', new File([], '')], ['many', '']));
    expect(result.values).toEqual({ one: null, many: [] });
  });

  it.each([[undefined], [null], ['name=Jo'], [7], [[]]])('answers %j with 400', async (data) => {
    expect(await f.parseForm(order, data)).toMatchObject({ ok: false, status: 400 });
  });

  it('gets through a body that holds itself', async () => {
    const loop = { name: 'Jo' };
    Object.assign(loop, { address: loop, items: [loop] });
    expect((await f.parseForm(order, loop)).values.name).toBe('Jo');
  });

  it('never gives back a password or a file as input', async () => {
    const form = f.defineForm([
      f.text('name', 'Name', { required: true }),
      f.password('password', 'Password'),
      f.repeat('keys', 'Keys', [f.password('pin', 'PIN'), f.upload('scan', 'Scan')]),
    ]);
    for (const name of ['', 'Jo']) {
      const data = { name, password: 'secret', keys: [{ pin: 'secret', scan: file }] };
      expect((await f.parseForm(form, data)).input).toEqual({ name, keys: [{}] });
    }
  });

  it('does not let a request skip a field by calling it unseen', async () => {
    expect(await post(order, 'name=Jo&__unseen=name')).toMatchObject({
      errors: { name: REQUIRED },
    });
  });
});

describe('buttons that work without JavaScript', () => {
  const list = f.defineForm([
    f.repeat('rows', 'Rows', [f.text('a', 'A', { required: true, defaultValue: 'new' })], {
      min: 1,
      max: 3,
      sortable: true,
    }),
  ]);

  it.each([
    ['add:0:rows', ['x', ''], ['x', '', 'new']],
    ['remove:0:rows', ['x', 'y'], ['y']],
    ['up:1:rows', ['x', 'y'], ['y', 'x']],
    ['down:0:rows', ['x', 'y'], ['y', 'x']],
    ['add:0:rows', ['x', 'y', 'z'], ['x', 'y', 'z']],
    ['remove:0:rows', ['x'], ['x']],
    ['remove:9:rows', ['x', 'y'], ['x', 'y']],
    ['add:0:unknown', ['x'], ['x']],
    ['nonsense', ['x'], ['x']],
  ])('%s turns %j into %j, and checks nothing', async (__intent, before, after) => {
    const rows = (texts) => texts.map((a) => ({ a }));
    expect(await f.parseForm(list, { __intent, rows: rows(before) })).toEqual({
      ...{ ok: false, status: 200, errors: {}, formErrors: [] },
      input: { rows: rows(after) },
    });
  });

  const wizard = f.defineForm([
    f.steps([
      f.step('One', [f.text('a', 'A', { required: true })]),
      f.step('Two', [f.text('b', 'B', { required: true })]),
    ]),
    f.submit('send', 'Send'),
  ]);

  it.each([
    ['__step=0&__intent=next&a=1', 1, {}],
    ['__step=0&__intent=enter&a=1', 1, {}],
    ['__step=0&__intent=next', 0, { a: REQUIRED }],
    ['__step=1&__intent=back', 0, {}],
    ['__step=1&__intent=next&a=1&b=1', 1, {}],
    ['__step=1&__intent=enter&b=1', 1, { a: REQUIRED }],
    ['__step=99&a=1', 1, { b: REQUIRED }],
  ])('%s is no success, and stands at step %i', async (query, step, errors) => {
    const result = await post(wizard, query);
    expect([result.ok, result.input.__step, result.errors]).toEqual([false, step, errors]);
  });

  it('Enter on the last step submits with the main button', async () => {
    const result = await post(wizard, '__step=1&__intent=enter&a=1&b=2');
    expect(result).toMatchObject({ ok: true, submitter: 'send' });
  });

  it('shows an optional field that nobody has seen before it accepts the form', async () => {
    const form = f.defineForm([
      f.checkbox('gift', 'Gift'),
      f.when(f.is('gift', true), [f.text('note', 'Note')]),
    ]);
    expect((await post(form, '__unseen=note')).ok).toBe(true);
    expect((await post(form, 'gift=on&__unseen=note')).formErrors[0]).toMatch(/more fields/);
    expect((await post(form, 'gift=on&note=')).ok).toBe(true);
  });
});

describe('withErrors', () => {
  it('turns a success into a failure that has the input but not the values', async () => {
    const result = await post(order, 'name=Jo&send=');
    expect(f.withErrors(result, { errors: { name: 'Taken.' }, formErrors: ['No.'] })).toEqual({
      ...{ ok: false, status: 422, submitter: 'send', input: result.input },
      errors: { name: ['Taken.'] },
      formErrors: ['No.'],
    });
    expect(result.ok).toBe(true);
  });

  it('adds to the errors that are there, and leaves the original alone', async () => {
    const result = await post(order, '');
    const { errors } = f.withErrors(result, { errors: { name: ['A.', 'B.'], sizes: undefined } });
    expect(errors).toEqual({ name: [...REQUIRED, 'A.', 'B.'] });
    expect(result.errors).toEqual({ name: REQUIRED });
  });

  it('keeps the status of a refusal, and makes a 200 a 422', async () => {
    const errors = { formErrors: ['No.'] };
    expect(f.withErrors(await f.parseForm(order, null), errors).status).toBe(400);
    expect(f.withErrors(await post(order, '__intent=add:0:items'), errors).status).toBe(422);
  });
});

describe('one value', () => {
  const photo = f.upload('x', 'Photo');

  it('of an upload is not two files', async () => {
    const files = [new File(['a'], 'a'), new File(['b'], 'b')];
    expect(await outcome(photo, files)).toEqual({ error: WRONG_KIND[0] });
  });

  it('of an upload is empty for an empty Blob', async () => {
    expect(await outcome(photo, new Blob())).toBeNull();
  });

  it('of a widget is empty for null, whatever its default', async () => {
    const stars = f.custom('x', 'Stars', { schema: z.int(), widget: () => null, defaultValue: 3 });
    expect(await outcome(stars, 'null')).toBeNull();
  });
});

it('a button does not check a hidden field that it names', async () => {
  const form = f.defineForm([
    f.checkbox('ship', 'Ship'),
    f.when(f.is('ship', true), [f.text('zip', 'ZIP', { required: true })]),
    f.submit('quote', 'Quote', { validate: ['zip'] }),
  ]);
  expect((await post(form, 'quote=')).errors).toEqual({});
  expect((await post(form, 'quote=&ship=on')).errors).toEqual({ zip: REQUIRED });
});

it('a list that had no items is offered once it has some', async () => {
  const form = f.defineForm([
    f.text('land', 'Land'),
    f.select('city', 'City', { items: f.dependsOn('land', (land) => (land ? ['Oslo'] : [])) }),
  ]);
  expect((await post(form, '__unseen=city&land=')).ok).toBe(true);
  expect(await post(form, '__unseen=city&land=no')).toMatchObject({ ok: false, errors: {} });
});
