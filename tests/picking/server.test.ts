import * as f from 'bootstrap-form-kit';
import { fromZod, toZod } from 'bootstrap-form-kit/zod';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { outcome, outcomeIn } from '../support/outcome';

const NOT_OFFERED = { error: 'Choose one of the available options.' };
const WRONG_KIND = { error: 'This field was sent the wrong kind of data. Fill it in again.' };
const people = [
  { value: 7, label: 'Ada' },
  { value: 8, label: 'Adam', disabled: true },
];
const search = async () => people;
const strict = () => vi.fn(async (values) => people.filter((it) => values.includes(it.value)));
const remote = (options?) => f.combobox('x', 'X', { search, lookup: strict(), ...options });
const old = { id: 1, name: 'old.pdf', url: '/files/1', owner: 'kim' };

describe('a combobox', () => {
  it.each([
    ['7', 7],
    [7, 7],
    ['', null],
    ['8', NOT_OFFERED],
    ['9', NOT_OFFERED],
    ['07', NOT_OFFERED],
    [{ text: 'Ada' }, WRONG_KIND],
  ])('reads %j with items as it does with a lookup', async (posted, expected) => {
    expect(await outcome(remote(), posted)).toEqual(expected);
    expect(await outcome(f.combobox('x', 'X', { items: people }), posted)).toEqual(expected);
  });

  it('asks once for all rows, and anew for each request', async () => {
    const lookup = vi.fn(async () => people);
    const form = f.defineForm([f.repeat('rows', 'Rows', [remote({ lookup })])]);
    const data = { rows: [{ x: '7' }, { x: '8' }, { x: '7' }] };
    expect(Object.keys((await f.parseForm(form, data)).errors)).toEqual(['rows.1.x']);
    await f.parseForm(form, data);
    expect(lookup.mock.calls).toEqual([[['7', '8']], [['7', '8']]]);
  });

  it('checks the fields that its looked-up value brings up', async () => {
    const nodes = [
      remote(),
      f.when(f.is('x', f.equals(7)), [f.text('y', 'Y', { required: true })]),
    ];
    expect(await outcomeIn(nodes, { x: '7' })).toEqual({ error: 'Fill in this field.' });
  });

  it('refuses a value that cannot be looked up, or whose items throw', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const broken = () => JSON.parse('');
    const unchecked = { error: 'This field could not be checked. Try again.' };
    expect(await outcome(remote({ lookup: broken }), '7')).toEqual(unchecked);
    const nodes = [f.text('y', 'Y'), f.combobox('x', 'X', { items: f.dependsOn('y', broken) })];
    await expect(outcomeIn(nodes, { __text_x: 'a' })).resolves.toEqual(unchecked);
  });
});

describe('an attachment', () => {
  const one = f.attachment('x', 'X');
  const claim = { id: 2, name: 'new.png', url: '/2', size: 5, type: 'image/png' };

  it.each([
    [JSON.stringify({ ...claim, admin: true }), claim],
    [claim, claim],
    [
      { id: 'k', name: 'a', url: 1, size: '5', type: {} },
      { id: 'k', name: 'a' },
    ],
    ['', null],
    ['a.png', WRONG_KIND],
    [{ name: 'a' }, WRONG_KIND],
    [{ id: {}, name: 'a' }, WRONG_KIND],
    [[claim, old], WRONG_KIND],
    [new Blob(['x']), WRONG_KIND],
  ])('reads %j', async (posted, expected) => {
    expect(await outcome(one, posted)).toEqual(expected);
  });

  it("takes the record's own copy for a known id", async () => {
    const form = f.defineForm([f.attachments('x', 'X')]);
    const forged = { id: '1', name: 'other.exe', url: 'https://example.com' };
    const result = await f.parseForm(form, { x: [forged] }, { defaultValues: { x: [old] } });
    expect([result.values, result.changes]).toEqual([{ x: [old] }, {}]);
  });

  it('holds what any other stored file tells against the rules', async () => {
    const ruled = f.attachment('x', 'X', { rules: [f.mimeType('image/*'), f.maxFileSize(4)] });
    expect((await outcome(ruled, claim)).error).toMatch('is too large');
    expect((await outcome(ruled, { ...claim, type: 'text/html' })).error).toMatch('wrong type');
    expect(await outcome(ruled, { id: 2, name: 'a' })).toEqual({ id: 2, name: 'a' });
  });

  it('takes a posted File as it is, and sends back stored files alone', async () => {
    const upload = vi.fn();
    const file = new File(['x'], 'a.txt');
    const form = f.defineForm([f.attachment('x', 'X', { upload }), f.attachment('y', 'Y')]);
    const result = await f.parseForm(form, { x: [claim, file] });
    expect([result.values.x.name, result.input]).toEqual(['a.txt', { x: [claim], y: [] }]);
    expect(upload).not.toHaveBeenCalled();
    expect((await f.parseForm(form, { x: 'a.txt' })).input).toEqual({ y: [] });
  });
});

it.each([
  [f.combobox('x', 'X', { items: ['a', 'b'], readOnly: true }), 'a', 'b'],
  [remote({ readOnly: true }), 99, '7'],
  [f.tags('x', 'X', { readOnly: true }), ['a'], 'b'],
  [f.attachment('x', 'X', { readOnly: true }), old, { id: 2, name: 'b' }],
])('a readOnly $kind takes the stored value, whatever is posted', async (node, stored, x) => {
  const options = { defaultValues: { x: stored } };
  const result = await f.parseForm(f.defineForm([node]), { x, __text_x: 'b' }, options);
  expect([result.values, result.changes]).toEqual([{ x: stored }, {}]);
});

describe('zod', () => {
  it.each([
    [f.combobox('x', 'X', { items: people }), [7, null], [8, '7', 'Ada']],
    [remote(), [7, null], [9, '7']],
    [f.multiCombobox('x', 'X', { items: ['a', 'b'] }), [['b', 'a'], []], [['c'], ['a', 'a']]],
    [f.tags('x', 'X'), [['a, b']], [['a', 'a'], [' a'], [1], 'a']],
    [f.attachment('x', 'X', { required: true }), [old, new File([], 'a')], [null, { id: 1 }]],
    [f.attachments('x', 'X'), [[old], []], [[old, old], old]],
  ])('toZod knows the values of a $kind', async (node, good, bad) => {
    const schema = toZod(f.defineForm([node]));
    for (const x of [...good, ...bad])
      expect((await schema.safeParseAsync({ x })).success, JSON.stringify(x)).toBe(
        good.includes(x),
      );
  });

  it('fromZod makes each kind', async () => {
    const stored = z.object({ id: z.number(), name: z.string() });
    const schema = z.object({
      size: z.enum(['S', 'M']),
      sizes: z.array(z.enum(['S', 'M'])),
      owner: z.number(),
      tags: z.array(z.string().min(2)),
      known: z.array(z.enum(['aa'])),
      cv: z.union([z.file(), stored]),
      files: z.array(z.union([z.file(), stored])),
    });
    const form = fromZod(schema, {
      fields: {
        size: { kind: 'combobox' },
        sizes: { kind: 'multiCombobox' },
        owner: { kind: 'combobox', search, lookup: strict() },
        tags: { kind: 'tags' },
        known: { kind: 'tags' },
        cv: { kind: 'attachment' },
        files: { kind: 'attachments' },
      },
    });
    const cv = { id: 1, name: 'cv.pdf' };
    const values = {
      size: 'M',
      sizes: ['S'],
      owner: 7,
      tags: ['ab'],
      known: ['aa'],
      cv,
      files: [cv],
    };
    expect((await f.parseForm(form, { ...values, owner: '', __text_owner: 'ada' })).values).toEqual(
      values,
    );
    const { errors } = await f.parseForm(form, { ...values, owner: '9', tags: ['a'], cv: null });
    expect(errors).toEqual({
      owner: [NOT_OFFERED.error],
      tags: ['Enter at least 2 characters.'],
      cv: ['Choose a file.'],
    });
  });
});
