import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import * as kit from 'bootstrap-form-kit';
import * as kitZod from 'bootstrap-form-kit/zod';
import { describe, expect, test, vi } from 'vitest';
import * as newest from 'zod';
import * as newestMini from 'zod/mini';
import { root } from '../../scripts/lib/project.js';
import { bundle } from '../server/recipe-folder';

const REQUIRED = ['Fill in this field.'];

/** The library, built against one version of zod. */
async function libraryWith(zod: string) {
  const program = `
    export * as f from 'bootstrap-form-kit';
    export { fromZod, toZod } from 'bootstrap-form-kit/zod';
    export * as z from 'zod';
    export * as mini from 'zod/mini';`;
  return createRequire(import.meta.url)(await bundle(program, { zod }));
}

test("one file holds every use of zod's internals", () => {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const uses = (file) =>
    /\.tsx?$/.test(file) && /\b_zod\b/.test(readFileSync(join(root, 'src', file), 'utf8'));
  expect(files.filter(uses)).toEqual([`model${sep}zod-internals.ts`]);
});

describe.each([
  ['the newest zod', { f: kit, ...kitZod, z: newest, mini: newestMini }, false],
  ['the oldest zod', await libraryWith('zod-oldest'), true],
])('%s', (_, { f, fromZod, toZod, z, mini }, isOldest) => {
  async function post(form, data) {
    const result = await f.parseForm(form, data);
    return result.ok ? result.values : { errors: result.errors };
  }
  const postX = (schema, x) => post(fromZod(z.object({ x: schema })), { x });

  test('is the one that runs', () => {
    expect(z.core.version.minor === 0).toBe(isOldest);
  });

  test.each([
    [0.01, [0.07, 1.15, 19.99, -0.29, 0, 1234567890.12], [0.0000001, 0.011, 1.005, 1e-20]],
    [0.1, [0.3, 0.1 + 0.2], [0.35]],
    [1e-7, [3e-7], [3.5e-7]],
    [2, [2 ** 53 - 2], [2 ** 53 - 1]],
  ])('multipleOf(%d) is our own', async (step, good, bad) => {
    const form = f.defineForm([f.number('x', 'X', { rules: [f.multipleOf(step)] })]);
    for (const x of good) expect(await post(form, { x })).toEqual({ x });
    for (const x of bad) expect(await post(form, { x }), `${x}`).toHaveProperty('errors');
  });

  test.each([true, false])("a control's refinement that gives %s runs once", async (answer) => {
    for (const refine of [vi.fn(() => answer), vi.fn(async () => answer)]) {
      const schemas = [
        z.string().refine(refine, 'No'),
        mini.string().check(mini.refine(refine, 'No')),
      ];
      for (const schema of schemas) {
        const result = await post(f.defineForm([f.text('x', 'X', { schema })]), { x: 'a' });
        expect(result).toEqual(answer ? { x: 'a' } : { errors: { x: ['No'] } });
      }
      expect(refine).toHaveBeenCalledTimes(schemas.length);
    }
  });

  test("a control's schema keeps zod's own wording", async () => {
    const schema = z.string().min(3);
    expect(await post(f.defineForm([f.text('x', 'X', { schema })]), { x: 'a' })).toEqual({
      errors: { x: [schema.safeParse('a').error.issues[0].message] },
    });
  });

  test('a schema that makes itself anew at each level can be used', async () => {
    const tree = () => z.object({ child: z.lazy(tree).optional() });
    const form = f.defineForm([f.custom('x', 'X', { widget: () => null, schema: tree() })]);
    expect(await post(form, { x: { child: {} } })).toEqual({ x: { child: {} } });
  });

  test('kinds and limits are found', async () => {
    const file = new File(['a'], 'a');
    expect(await postX(z.instanceof(File), file)).toEqual({ x: file });
    expect(await postX(z.enum({ 0: 'Low', Low: 0 }), '0')).toEqual({ x: 0 });
    expect(await postX(z.int().min(3), '2')).toEqual({ errors: { x: ['Enter 3 or more.'] } });
    expect(toZod(f.defineForm([f.integer('x', 'X')])).safeParse({ x: 'a' }).success).toBe(false);
  });

  describe('an optional object', () => {
    const on = z.boolean().default(true);
    const inOptional = (shape) => postX(z.object(shape).optional(), {});

    test.each([
      [{ on }, { on: false }],
      [{ on, note: z.string().optional() }, { on: false }],
      [{ inner: z.object({ on }).optional() }, { inner: { on: false } }],
      [{ tags: z.array(z.enum(['a'])).default(['a']) }, { tags: [] }],
      [{ rows: z.array(z.string()).default(['a']) }, { rows: [] }],
    ])('that is cleared of its default says so: %#', async (shape, x) => {
      expect(await inOptional(shape)).toEqual({ x });
    });

    test.each([{ on: z.boolean().default(false) }, { on, name: z.string() }])(
      'is still left out where blank can mean nothing else: %#',
      async (shape) => expect(await inOptional(shape)).toEqual({}),
    );
  });

  test.each([
    [z.boolean(), [true, true]],
    [z.boolean(), [false, true]],
    [z.string(), ['a', 'b']],
    [z.number().nullable(), [1.5, null]],
    [z.array(z.int()), [[1, 2], [], [3]]],
  ])('JSON holds the plain values of an array: %#', async (element, x) => {
    expect(await postX(z.array(element), x)).toEqual({ x });
  });

  test('a form holds them in rows, or under one name', async () => {
    const flags = [{ __row: '' }, { value: 'on' }, {}];
    expect(await postX(z.array(z.boolean()), flags)).toEqual({ x: [false, true, false] });
    const form = fromZod(z.object({ x: z.array(z.string()) }));
    expect(await post(form, new URLSearchParams('x[]=a&x[]=b'))).toEqual({ x: ['a', 'b'] });
  });

  describe('an error function', () => {
    const says = (word) => ({ error: word });

    test.each([
      [
        z.string().min(
          1,
          says((it) => `${it.minimum} for "${it.input}"`),
        ),
        '',
        '1 for ""',
      ],
      [z.string(says((it) => `${it.expected} for ${it.input}`)), '', 'string for undefined'],
      [
        z.enum(
          ['a', 'b'],
          says((it) => it.values.join()),
        ),
        '',
        'a,b',
      ],
      [
        z.enum(
          ['a', 'b'],
          says((it) => `${it.input} of ${it.values}`),
        ),
        'c',
        'c of a,b',
      ],
      [
        z.literal(
          true,
          says((it) => it.values.join()),
        ),
        undefined,
        'true',
      ],
      [z.email(says((it) => `${it.input} is no ${it.format}`)), 'jo', 'jo is no email'],
      [z.url(says((it) => `${it.input} is no ${it.format}`)), 'ftp://a.cz', 'ftp://a.cz is no url'],
      [z.number(says((it) => `${it.input} is no ${it.expected}`)), 'ten', 'ten is no number'],
      [
        z.array(z.int()).min(
          2,
          says((it) => `${it.input.length} < ${it.minimum}`),
        ),
        [1],
        '1 < 2',
      ],
      [
        z.array(z.int()).max(
          1,
          says((it) => `${it.input.length} > ${it.maximum}`),
        ),
        [1, 2],
        '2 > 1',
      ],
      [
        z.array(z.enum(['a'])).min(
          1,
          says((it) => `${it.origin} ${it.minimum}`),
        ),
        [],
        'array 1',
      ],
    ])("gets zod's own issue: %#", async (schema, x, message) => {
      expect(await postX(schema, x)).toEqual({ errors: { x: [message] } });
    });

    test('is not called until a field fails, and may throw', async () => {
      const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
      const error = vi.fn((issue) => issue.input.trim());
      expect(await postX(z.string({ error }), 'a')).toEqual({ x: 'a' });
      expect(error).not.toHaveBeenCalled();
      expect(await postX(z.string({ error }), '')).toEqual({ errors: { x: REQUIRED } });
      expect(reported).toHaveBeenCalledOnce();
    });
  });

  test('the limit of a date may be a number', async () => {
    const schema = z
      .date()
      .min(Date.UTC(2024, 1, 2))
      .max(8.64e15);
    expect(await postX(schema, '2024-02-02')).toEqual({ x: new Date('2024-02-02') });
    expect(await postX(schema, '2024-02-01')).toEqual({
      errors: { x: ['Enter Feb 2, 2024 or later.'] },
    });
  });

  describe('a refinement with when', () => {
    const base = z.object({ name: z.string(), a: z.string(), b: z.string() });
    const when = ({ value }) => base.pick({ a: true, b: true }).safeParse(value).success;
    const same = ({ a, b }) => a === b;
    const options = { when, path: ['b'], error: 'Differs.' };
    const typed = { a: 'one', b: 'two' };

    test.each([same, async (it) => same(it)])(
      'does not wait for other fields: %#',
      async (test) => {
        const form = fromZod(base.refine(test, options).refine(() => false, 'Later.'));
        const result = await f.parseForm(form, typed);
        expect([result.errors, result.formErrors]).toEqual([
          { name: REQUIRED, b: ['Differs.'] },
          [],
        ]);
        expect(await post(form, { a: 'one' })).toEqual({ errors: { name: REQUIRED, b: REQUIRED } });
      },
    );

    test('may be in a row, or have no path', async () => {
      expect(await postX(z.array(base.refine(same, options)), [typed])).toEqual({
        errors: { 'x.0.name': REQUIRED, 'x.0.b': ['Differs.'] },
      });
      const whole = fromZod(base.refine(same, { when, error: 'Differs.' }));
      expect((await f.parseForm(whole, typed)).formErrors).toEqual(['Differs.']);
    });

    test.each([(it) => it.name.length, async (it) => it.name.length])(
      'that counts on finished values waits for them: %#',
      async (test) => {
        const form = fromZod(base.refine(test, options));
        expect(await post(form, typed)).toEqual({ errors: { name: REQUIRED } });
      },
    );
  });
});
