import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useSubmitState,
} from 'bootstrap-form-kit/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, button } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';

const form = f.defineForm([
  f.text('first', 'First', { required: true }),
  f.text('second', 'Second', { required: true }),
  f.buttons([
    f.submit('send', 'Send'),
    f.submit('draft', 'Draft', { validate: false }),
    f.reset('clear', 'Clear'),
  ]),
]);

/** Near the top edge, where a message that pushes the button down would make the click miss. */
const clickSlowly = (name) =>
  userEvent.click(button(name), { position: { x: 10, y: 3 }, delay: 60 });

beforeEach(() => loadBootstrap(5));

test('a message that appears on blur does not make the click miss', async () => {
  const onPartialSubmit = vi.fn();
  render(<BootstrapForm form={form} validateOn="blur" onPartialSubmit={onPartialSubmit} />);
  await userEvent.click(box('Second'));
  await clickSlowly('Draft');
  await waitFor(() => expect(onPartialSubmit).toHaveBeenCalledOnce());
  await waitFor(() => expect(screen.getByText('Fill in this field.')).toBeVisible());
});

test('leaving a field for Reset leaves no message behind', async () => {
  render(<BootstrapForm form={form} validateOn="blur" />);
  await userEvent.click(box('Second'));
  await clickSlowly('Clear');
  await userEvent.click(box('First'));
  expect(box('Second')).not.toHaveAttribute('aria-invalid');
});

test('a busy button keeps the focus', async () => {
  const defaultValues = { first: 'a', second: 'b' };
  render(
    <BootstrapForm
      form={form}
      defaultValues={defaultValues}
      onSubmit={() => new Promise(() => {})}
    />,
  );
  await userEvent.click(button('Send'));
  await waitFor(() => expect(button('Send').querySelector('.spinner-border')).toBeVisible());
  expect(button('Send')).toHaveFocus();
});

test('a failed submit focuses the first invalid field on the page, not in the definition', async () => {
  const { Pair } = formParts(form);
  render(
    <BootstrapForm form={form}>
      <Pair name="second" />
      <Pair name="first" />
      <Pair name="send" />
    </BootstrapForm>,
  );
  await userEvent.click(button('Send'));
  await waitFor(() => expect(box('Second')).toHaveFocus());
});

test('with only form errors, those get the focus', async () => {
  const defaultValues = { first: 'a', second: 'b' };
  render(
    <BootstrapForm
      form={form}
      defaultValues={defaultValues}
      onSubmit={() => ({ formErrors: ['No.'] })}
    />,
  );
  await userEvent.click(button('Send'));
  await waitFor(() => expect(screen.getByRole('alert').parentElement).toHaveFocus());
});

test('a form that is locked while it is sent focuses its error once it is unlocked', async () => {
  function Page() {
    const handle = useBootstrapForm(form, { defaultValues: { first: 'a', second: 'b' } });
    const { isSubmitting } = useSubmitState(handle);
    const onSubmit = () =>
      new Promise((resolve) => setTimeout(resolve, 20, { errors: { second: 'No.' } }));
    return <BootstrapForm form={handle} disabled={isSubmitting} onSubmit={onSubmit} />;
  }
  render(<Page />);
  await userEvent.click(button('Send'));
  await waitFor(() => expect(box('Second')).toHaveFocus());
});

test('the handle focuses a field', async () => {
  const defaultValues = { first: 'a', second: 'b' };
  render(
    <BootstrapForm
      form={form}
      defaultValues={defaultValues}
      onSubmit={(_, it) => it.form.focus('second')}
    />,
  );
  await userEvent.click(button('Send'));
  await waitFor(() => expect(box('Second')).toHaveFocus());
});
