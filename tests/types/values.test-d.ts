import * as f from 'bootstrap-form-kit';
import { describe, expectTypeOf, test } from 'vitest';
import * as z from 'zod';

function valuesOf<Form extends f.Definition>(form: Form) {
  return expectTypeOf(form as unknown as f.Values<Form>);
}

describe('Values', () => {
  test('of the sign-up form', () => {
    const form = f.defineForm([
      f.group('Personal data', [
        f.row([
          f.cell(6, f.text('firstName', 'First name', { required: true })),
          f.cell(6, [f.text('surname', 'Surname')]),
          f.cell('fill', null),
        ]),
        f.integer('age', 'Age', { rules: [f.between(18, 120)] }),
      ]),
      f.content('Text'),
      f.checkbox('ship', 'Ship'),
      f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
      f.buttons([f.submit('send', 'Send'), f.reset('clear', 'Clear')]),
    ]);
    valuesOf(form).toEqualTypeOf<{
      firstName: string;
      surname: string;
      age: number | null;
      ship: boolean;
      street?: string;
    }>();
  });

  test('of every kind', () => {
    const form = f.defineForm([
      f.password('password', ''),
      f.hidden('hidden'),
      f.number('number', ''),
      f.slider('slider', ''),
      f.color('color', ''),
      f.date('date', ''),
      f.formattedDateTime('formatted', ''),
      f.upload('file', ''),
      f.multiUpload('files', ''),
      f.custom('stars', '', { widget: () => null, schema: z.number() }),
    ]);
    valuesOf(form).toEqualTypeOf<{
      password: string;
      hidden: string;
      number: number | null;
      slider: number;
      color: string;
      date: string | null;
      formatted: string | null;
      file: File | null;
      files: File[];
      stars: number | null;
    }>();
  });

  test('of items, however they are written', () => {
    const form = f.defineForm([
      f.select('plain', '', { items: ['a', 1, true] }),
      f.select('record', '', {
        items: { r: 'Red', 2: 'Two', Dark: { n: 'Navy' } },
        required: true,
      }),
      f.radioList('objects', '', { items: [{ value: 0, label: '' }] }),
      f.multiSelect('groups', '', {
        items: [{ label: '', items: ['x', { value: 'y', label: '' }] }],
      }),
      f.checkboxList('loaded', '', { items: [] as { value: number; label: string }[] }),
      f.select('city', '', { items: f.dependsOn('record', (it) => (it ? ['p', 'q'] : [])) }),
    ]);
    valuesOf(form).toEqualTypeOf<{
      plain: 'a' | 1 | true | null;
      record: 'r' | '2' | 'n';
      objects: 0 | null;
      groups: ('x' | 'y')[];
      loaded: number[];
      city: 'p' | 'q' | null;
    }>();
  });

  test('lose null only when required is sure', () => {
    const form = f.defineForm([
      f.integer('always', '', { required: true }),
      f.integer('message', '', { required: 'Say it' }),
      f.integer('never', '', { required: false }),
      f.integer('maybe', '', { required: Math.random() > 0.5 }),
      f.integer('conditional', '', { required: f.is('always', 1) }),
    ]);
    valuesOf(form).toEqualTypeOf<{
      always: number;
      message: number;
      never: number | null;
      maybe: number | null;
      conditional: number | null;
    }>();
  });

  test('leave out what is not submitted', () => {
    const form = f.defineForm([
      f.text('omitted', '', { omitted: true }),
      f.text('disabled', '', { disabled: true }),
      f.text('sometimes', '', { disabled: f.is('omitted', 'x') }),
      f.text('enabled', '', { disabled: false, readOnly: true }),
    ]);
    valuesOf(form).toEqualTypeOf<{ sometimes?: string; enabled: string }>();
  });

  test('follow nullable at any depth', () => {
    const fields = [
      f.text('plain', ''),
      f.text('required', '', { required: true }),
      f.text('own', '', { nullable: true }),
      f.repeat('rows', '', [
        f.nested('in', [f.text('a', ''), f.text('b', '', { nullable: false })]),
      ]),
    ] as const;
    valuesOf(f.defineForm(fields, { nullable: true })).toEqualTypeOf<{
      plain: string | null;
      required: string;
      own: string | null;
      rows: { in: { a: string | null; b: string } }[];
    }>();
    valuesOf(f.defineForm(fields)).toEqualTypeOf<{
      plain: string;
      required: string;
      own: string | null;
      rows: { in: { a: string; b: string } }[];
    }>();
  });

  test('take the output of a schema', () => {
    const schema = z.string().transform((text) => text.split(','));
    const form = f.defineForm([
      f.text('a', '', { schema, required: true }),
      f.text('b', '', { schema }),
    ]);
    valuesOf(form).toEqualTypeOf<{ a: string[]; b: string[] | '' }>();
  });

  test('join the branches of a when, and pass through steps', () => {
    const form = f.defineForm([
      f.steps([
        f.step('', [f.checkbox('exact', '')]),
        f.step('', [f.when(f.is('exact', true), [f.integer('size', '')], [f.text('size', '')])]),
      ]),
    ]);
    valuesOf(form).toEqualTypeOf<{ exact: boolean; size?: string | number | null }>();
  });

  test('stay typed beside nodes of an unknown type', () => {
    const extra: f.FormNode[] = [];
    const form = f.defineForm([f.integer('a', '', { required: true }), ...extra]);
    valuesOf(form).toHaveProperty('a').toEqualTypeOf<number>();
    expectTypeOf<f.Values<typeof form>['other']>().toBeUnknown();
  });

  test('of fields made at run time', () => {
    const form = f.defineForm(['a', 'b'].map((name) => f.text(name, name)));
    valuesOf(form).toEqualTypeOf<Record<string, string>>();
  });
});

describe('functions of a definition are given', () => {
  test('the filled value', () => {
    f.defineForm([
      f.text('a', '', {
        rules: [
          f.check((value) => expectTypeOf(value).toEqualTypeOf<string>()),
          f.filter((value) => value.toUpperCase()),
          f.checkAsync(async (value, { signal }) => value.length > 0 && !signal.aborted),
          f.onlyIf(f.is('b', 1), [f.check((value) => value.startsWith('x')), f.minLength(2)]),
        ],
      }),
      f.integer('b', '', {
        rules: [f.check((value) => expectTypeOf(value).toEqualTypeOf<number>())],
      }),
      f.upload('c', '', { rules: [f.check((file) => expectTypeOf(file).toEqualTypeOf<File>())] }),
      f.select('d', '', {
        items: ['x', 'y'],
        rules: [f.check((value: 'x' | 'y') => value === 'x')],
      }),
    ]);
  });

  test('the values, in validate', () => {
    f.defineForm([f.integer('a', '', { required: true })], {
      validate(values) {
        expectTypeOf(values).toEqualTypeOf<{ a: number }>();
        if (values.a > 1) return { errors: { a: 'Too many' } };
      },
    });
  });
});

test('a result is typed by its definition', async () => {
  const result = await f.parseForm(f.defineForm([f.integer('a', '', { required: true })]), {});
  if (result.ok) expectTypeOf(result.values).toEqualTypeOf<{ a: number }>();
  else expectTypeOf(result.partial).toEqualTypeOf<{ a?: number | null } | undefined>();
});
