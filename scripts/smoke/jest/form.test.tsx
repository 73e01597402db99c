// A user's test, in Jest's jsdom with no polyfill.
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm, FormKitProvider } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import * as z from 'zod';

// A busy machine takes seconds over the first render.
jest.setTimeout(60_000);

const complaints = jest.spyOn(console, 'error');
beforeEach(() => void complaints.mockClear());
afterEach(() => expect(complaints).not.toHaveBeenCalled());

const user = userEvent.setup({ delay: null });
const send = f.submit('send', 'Send');
const submit = () => user.click(screen.getByText('Send'));

/** Draws a form, and gives a function that submits it and returns its values. */
function show<Form extends f.Definition>(form: Form) {
  let values: f.Values<Form> | undefined;
  const { container } = render(<BootstrapForm form={form} onSubmit={(it) => (values = it)} />);
  return async () => {
    await user.click(container.querySelector('[type=submit]')!);
    await waitFor(() => expect(values).toBeDefined(), { timeout: 10_000 });
    return values!;
  };
}

test('a form refuses, and then submits typed values', async () => {
  const submitted = show(
    f.defineForm([f.email('email', 'E-mail', { required: true }), f.integer('age', 'Age'), send]),
  );
  const email = screen.getByRole('textbox', { name: 'E-mail' });
  await submit();
  await waitFor(() => expect(document.activeElement).toBe(email));
  expect(email.getAttribute('aria-invalid')).toBe('true');

  await user.type(email, 'a@b.cz');
  await user.type(screen.getByLabelText('Age'), '36');
  const values: { email: string; age: number | null } = await submitted();
  expect(values).toEqual({ email: 'a@b.cz', age: 36 });
});

test('tabs with a combobox, tags, money, a formatted date, files and a table', async () => {
  const submitted = show(
    f.defineForm([
      f.tabs([
        f.tab('Where', [
          f.combobox('city', 'City', { items: ['Brno', 'Graz'] }),
          f.tags('tags', 'Tags'),
          f.formattedDate('day', 'Day', { format: 'd.M.yyyy' }),
        ]),
        f.tab('What', [
          f.money('price', 'Price', { currency: 'EUR' }),
          f.attachment('photo', 'Photo'),
          f.table('rows', 'Rows', [f.integer('count', 'Count')], { min: 1 }),
        ]),
      ]),
      send,
    ]),
  );
  const photo = new File(['x'], 'photo.png', { type: 'image/png' });
  await user.type(screen.getByRole('combobox', { name: 'City' }), 'Gr');
  await user.click(await screen.findByRole('option', { name: 'Graz' }));
  await user.type(screen.getByLabelText('Tags'), 'new{Enter}');
  await user.type(screen.getByLabelText('Day'), '2.3.2024');
  await user.click(screen.getByRole('tab', { name: 'What' }));
  await user.type(screen.getByLabelText('Price'), '9.5');
  await user.upload(screen.getByLabelText('Photo'), photo);
  await user.type(screen.getByLabelText(/^Count/), '2');

  expect(await submitted()).toEqual({
    city: 'Graz',
    tags: ['new'],
    day: '2024-03-02',
    price: 9.5,
    photo,
    rows: [{ count: 2 }],
  });
});

test.each([
  [
    'a JSON Schema',
    fromJSONSchema({
      type: 'object',
      properties: { name: { $ref: '#/$defs/name' } },
      $defs: { name: { type: 'string', title: 'Name', minLength: 2 } },
    }),
  ],
  ['a zod schema', fromZod(z.object({ name: z.string().min(2) }))],
])('a form from %s', async (_, form: f.Definition) => {
  const submitted = show(form);
  await user.type(screen.getByRole('textbox', { name: 'Name' }), 'Ada');
  expect(await submitted()).toEqual({ name: 'Ada' });
});

test('a locale words the errors, on the page and in parseForm', async () => {
  const form = f.defineForm([f.text('name', 'Name', { required: true }), send]);
  render(
    <FormKitProvider locale={de}>
      <BootstrapForm form={form} />
    </FormKitProvider>,
  );
  await submit();
  const message = (await screen.findByText(/Feld/)).textContent;
  const result = await f.parseForm(form, new FormData(), { locale: de });
  expect(result).toMatchObject({ errors: { name: [message] } });
});
