import * as f from 'bootstrap-form-kit';
import type { FormHandle } from 'bootstrap-form-kit/react';
import { fromZod, toZod } from 'bootstrap-form-kit/zod';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';

const schema = z.object({
  name: z.string().transform((text) => text.length),
  age: z.coerce.number().optional(),
  born: z.date().nullable(),
  role: z.enum(['a', 'b']).default('a'),
  tags: z.array(z.string()),
  items: z.array(z.object({ qty: z.int() })),
  pay: z.discriminatedUnion('by', [
    z.object({ by: z.literal('cash') }),
    z.object({ by: z.literal('card'), code: z.string() }),
  ]),
});

test('Values is the output of the schema', () => {
  const form = fromZod(schema);
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<z.output<typeof schema>>();
  expectTypeOf(form).toExtend<f.Definition>();
  const small = fromZod(mini.object({ a: mini.optional(mini.int()) }));
  expectTypeOf(small['~form'].values).toEqualTypeOf<{ a?: number | undefined }>();
});

test('fields follows the schema', () => {
  fromZod(schema, {
    fields: {
      name: { kind: 'textarea', rows: 3, rules: [f.check((text) => text.startsWith('a'))] },
      age: { kind: 'slider', rules: [f.min(1)] },
      born: { kind: 'formattedDate' },
      role: { kind: 'radioList', items: { a: 'A', b: 'B' }, defaultValue: 'b' },
      tags: { label: 'Tags', sortable: true },
      'tags.value': { placeholder: 'Tag' },
      'items.qty': { suffix: 'kg' },
      pay: { label: null },
      'pay.code': { kind: 'password' },
    },
  });
  // @ts-expect-error There is no such path.
  fromZod(schema, { fields: { nme: {} } });
  // @ts-expect-error A checkbox cannot hold a number.
  fromZod(schema, { fields: { age: { kind: 'checkbox' } } });
  // @ts-expect-error The rule is for text.
  fromZod(schema, { fields: { age: { rules: [f.minLength(1)] } } });
  // @ts-expect-error It is not among the values.
  fromZod(schema, { fields: { role: { defaultValue: 'c' } } });
});

test('layout is given the keys, and adds its buttons to the paths', () => {
  const form = fromZod(schema, {
    layout(controls) {
      expectTypeOf<keyof typeof controls>().toEqualTypeOf<keyof z.output<typeof schema>>();
      return [f.row([f.cell(6, controls.name)]), f.submit('save', 'Save')];
    },
  });
  expectTypeOf(form['~form'].values).toEqualTypeOf<z.output<typeof schema>>();
  expectTypeOf<'save' | 'items.0.qty' | 'tags.1' | 'pay.code'>().toExtend<
    (typeof form)['~form']['path']
  >();
  expectTypeOf<'submit'>().not.toExtend<(typeof form)['~form']['path']>();
});

test('defaults and drafts are the input of the schema', () => {
  const form = fromZod(schema);
  expectTypeOf(form['~form'].draft.name).toEqualTypeOf<string | undefined>();
  const handle = {} as FormHandle<typeof form>;
  handle.setValues({ name: 'Jo', age: 3, born: new Date(), tags: ['a'], items: [{}] });
  // @ts-expect-error The output of a transform cannot be entered.
  handle.setValues({ name: 2 });
  // @ts-expect-error A coerced number is still a number.
  handle.setValues({ age: 'old' });
});

test('a schema of unknown shape takes any path', () => {
  const form = fromZod(z.fromJSONSchema({ type: 'object' }), {
    fields: { a: { kind: 'textarea' } },
  });
  expectTypeOf(form['~form'].values).toBeUnknown();
});

test('toZod gives the values of the form', () => {
  const form = f.defineForm([f.integer('age', 'Age')]);
  expectTypeOf(toZod(form).parse({})).toEqualTypeOf<f.Values<typeof form>>();
});
