import { act, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { useFieldValue } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { input, mountForm } from '../support/changing-form';

const mount = (form, defaultValues?) => mountForm(form, { defaultValues });

const submit = () => userEvent.click(screen.getByRole('button', { name: 'Submit' }));

test('labels, descriptions and kinds come from the schema', () => {
  const schema = z.object({
    firstName: z.string().describe('As in your passport.'),
    home_URL: z.url().optional(),
    mail: z.email().meta({ title: 'E-mail' }).max(50).optional(),
    password: z.string(),
    photo: z.file().mime('image/png'),
    submit: z.int().min(0),
  });
  mount(fromZod(schema, { fields: { photo: { label: 'Portrait' } } }));
  const firstName = screen.getByRole('textbox', { name: 'First name' });
  expect(firstName).toBeRequired();
  expect(firstName).toHaveAccessibleDescription('As in your passport.');
  expect(screen.getByLabelText('Home URL')).not.toBeRequired();
  expect(screen.getByLabelText('E-mail')).toHaveAttribute('inputmode', 'email');
  expect(input('password')).toHaveAttribute('type', 'password');
  expect(screen.getByLabelText(/Portrait/)).toHaveAttribute('accept', 'image/png');
  expect(input('submit')).toHaveAttribute('inputmode', 'numeric');
  expect(screen.getByRole('button', { name: 'Submit' })).toHaveAttribute('type', 'submit');
});

test('defaultValues come back as they went in', async () => {
  const schema = z.object({
    born: z.date(),
    at: z.iso.datetime(),
    tags: z.array(z.string()),
    note: z.string().nullable(),
    pet: z.discriminatedUnion('is', [
      z.object({ is: z.literal('cat'), age: z.int() }),
      z.object({ is: z.literal('dog'), age: z.array(z.int()) }),
    ]),
  });
  const values = {
    born: new Date('2000-02-01'),
    at: '2024-02-01T09:30:00Z',
    tags: ['a', 'b'],
    note: null,
    pet: { is: 'dog', age: [3] },
  };
  const { onSubmit, handle } = mount(fromZod(schema), values);
  expect(handle.getValues()).toStrictEqual(values);
  await submit();
  await waitFor(() => expect(onSubmit.mock.calls).toStrictEqual([[values, expect.anything()]]));
});

test('a moment with an offset is shown in UTC', () => {
  const schema = z.object({ at: z.iso.datetime({ offset: true }) });
  mount(fromZod(schema), { at: '2024-02-01T09:30:00+02:00' });
  expect(input('at')).toHaveValue('2024-02-01T07:30');
  expect(screen.getByText('UTC')).toBeInTheDocument();
});

test("the schema's defaults are shown, and setValues leaves the other fields alone", () => {
  const schema = z.object({
    tags: z.array(z.string()).default(['a']),
    size: z.object({ width: z.int() }).default({ width: 4 }),
    length: z
      .string()
      .transform((text) => text.length)
      .default(5),
    name: z.string().default('Jo'),
  });
  const { handle } = mount(fromZod(schema));
  expect(handle.getValues()).toStrictEqual({ tags: ['a'], size: { width: 4 }, name: 'Jo' });
  act(() => handle.setValues({ tags: ['b', 'c'] }));
  act(() => handle.setValues({ size: null }));
  expect(handle.getValues()).toStrictEqual({ tags: ['b', 'c'], size: {}, name: 'Jo' });
});

test("the app's errors land on the input that holds their path", () => {
  const schema = z.object({ tags: z.array(z.string()), days: z.array(z.enum(['mo'])) });
  const { handle } = mount(fromZod(schema), { tags: ['a', 'b'] });
  act(() => handle.setErrors({ errors: { 'tags.1': 'Taken', 'days.0': 'Closed' } }));
  expect(input('tags.0.value')).not.toHaveAttribute('aria-invalid', 'true');
  expect(input('tags.1.value')).toHaveAccessibleDescription('Taken');
  expect(input('days')).toHaveAttribute('aria-invalid', 'true');
});

test('a refinement of the object lands on its field', async () => {
  const schema = z
    .object({ from: z.int(), to: z.int() })
    .refine(({ from, to }) => from < to, { path: ['to'], message: 'Too low' });
  const { onSubmit } = mount(fromZod(schema), { from: 2, to: 1 });
  await submit();
  await waitFor(() => expect(input('to')).toHaveAccessibleDescription('Too low'));
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a key that all branches share keeps its input, and the others follow the choice', async () => {
  const base = z.object({ name: z.string() });
  const schema = z.discriminatedUnion('type', [
    base.extend({ type: z.literal('person') }),
    base.extend({ type: z.literal('firm').meta({ title: 'A company' }), vat: z.string() }),
  ]);
  mount(fromZod(schema), { type: 'person', name: 'Jo' });
  expect(input('vat')).toBeNull();
  await userEvent.selectOptions(input('type'), 'A company');
  expect(input('vat')).toBeRequired();
  expect(input('name')).toHaveValue('Jo');
});

test('a layout places the controls and brings its own buttons', () => {
  const layout = ({ a, b }) => [f.group('Both', [b, a]), f.submit('save', 'Save')];
  mount(fromZod(z.object({ a: z.string(), b: z.string() }), { layout }));
  expect(screen.getAllByRole('textbox')).toEqual([input('b'), input('a')]);
  expect(screen.getAllByRole('button').map((button) => button.textContent)).toEqual(['Save']);
});

test('useFieldValue gives the input of the schema', () => {
  const form = fromZod(z.object({ car: z.object({ tags: z.array(z.int()) }) }));
  const Tags = () => <output>{JSON.stringify(useFieldValue(form, 'car.tags'))}</output>;
  mountForm(form, { children: <Tags />, defaultValues: { car: { tags: [1, 2] } } });
  expect(screen.getByRole('status')).toHaveTextContent('[1,2]');
});

test('the default of a discriminator chooses its branch', () => {
  const schema = z.discriminatedUnion('by', [
    z.object({ by: z.literal('cash') }),
    z.object({ by: z.literal('card').default('card'), code: z.string() }),
  ]);
  mount(fromZod(schema));
  expect(input('by')).toHaveValue('card');
  expect(input('code')).toBeInTheDocument();
});

test.each([
  ['a local Date', new Date(2024, 1, 1, 23, 45, 1)],
  ['text', '2024-02-01'],
])('a date shows the day of %s', (_, day) => {
  mount(fromZod(z.object({ day: z.coerce.date() })), { day });
  expect(input('day')).toHaveValue('2024-02-01');
});

test('a hidden Date keeps its moment', async () => {
  const form = fromZod(z.object({ at: z.date() }), { fields: { at: { kind: 'hidden' } } });
  const defaultValues = { at: new Date('2024-02-01T09:30:15.250Z') };
  expect(await mountForm(form, { defaultValues }).submit()).toEqual(defaultValues);
});

test('a refinement with when shows beside other errors, and follows both its fields', async () => {
  const schema = z
    .object({ name: z.string(), a: z.string(), b: z.string() })
    .refine(({ a, b }) => a === b, { when: () => true, path: ['b'], error: 'Differs.' });
  mount(fromZod(schema), { a: 'on', b: 'one' });
  await submit();
  expect(input('name')).toHaveAccessibleDescription('Fill in this field.');
  expect(input('b')).toHaveAccessibleDescription('Differs.');
  await userEvent.type(input('a'), 'e');
  expect(input('b')).not.toHaveAccessibleDescription();
});

test.each(['2024-02-01 10:30:00 +0100', '2024-02-01 10:30:00+01', '2024-02-01 09:30:00 UTC'])(
  'the timestamp %j is shown in UTC',
  (at) => {
    mount(fromZod(z.object({ at: z.iso.datetime() })), { at });
    expect(input('at')).toHaveValue('2024-02-01T09:30');
  },
);

test('a local timestamp keeps its clock', () => {
  mount(fromZod(z.object({ at: z.iso.datetime({ local: true }) })), { at: '2024-02-01 10:30+01' });
  expect(input('at')).toHaveValue('2024-02-01T10:30');
});
