import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, it, vi } from 'vitest';
import { box } from '../support/changing-form';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.number('price', 'Price', { defaultValue: 5 }),
  f.checkbox('news', 'News', { defaultValue: true }),
  f.text('plan', 'Plan', { disabled: true }),
  f.repeat('items', 'Items', [f.integer('qty', 'Quantity')]),
  f.submit('send', 'Send'),
]);

const parsed = (query, options?) => f.parseForm(form, new URLSearchParams(query), options);
const overTheWire = (result) => JSON.parse(JSON.stringify(result));

describe('result', () => {
  it('shows errors beside what was typed, over the defaults', async () => {
    const result = overTheWire(await parsed('name=Jo&price=&items.0.qty=two'));
    render(
      <BootstrapForm form={form} result={result} defaultValues={{ name: 'Al', plan: 'Pro' }} />,
    );
    expect(box('Name')).toHaveValue('Jo');
    expect(box('Price')).toHaveValue('');
    expect(box('Plan')).toHaveValue('Pro');
    expect(screen.getByLabelText('News')).not.toBeChecked();
    expect(box('Quantity')).toHaveValue('two');
    expect(box('Quantity')).toHaveAccessibleDescription('Enter a whole number, like 42.');
  });

  it('reads the typed text in the form’s locale, and does not translate a message again', async () => {
    const onSubmit = vi.fn();
    const result = await parsed('price=1.234&__locale=de', { locale: de });
    const translate = (text) => (text === de.messages.required ? 'Twice' : text);
    render(<BootstrapForm {...{ form, result, onSubmit, translate }} locale={de} />);
    expect(box('Name')).toHaveAccessibleDescription(de.messages.required);
    await userEvent.type(box('Name'), 'Jo{Enter}');
    expect(onSubmit.mock.calls[0][0].price).toBe(1234);
  });

  it('may arrive later, and takes its errors away when it goes', async () => {
    const { rerender } = render(<BootstrapForm form={form} />);
    rerender(<BootstrapForm form={form} result={await parsed('price=7')} />);
    expect(box('Price')).toHaveValue('7');
    expect(box('Name')).toHaveAttribute('aria-invalid', 'true');
    rerender(<BootstrapForm form={form} result={null} />);
    expect(box('Name')).not.toHaveAttribute('aria-invalid');
  });

  it('built again on a render, brings back neither the input nor an error', async () => {
    const result = f.withErrors(await parsed('name=Jo'), { errors: { name: 'Taken.' } });
    const draw = () => <BootstrapForm form={form} result={overTheWire(result)} />;
    const { rerender } = render(draw());
    await userEvent.type(box('Name'), 'e');
    rerender(draw());
    // A submit that the browser refuses gets no answer from the server.
    await userEvent.type(box('Price'), 'x{Enter}');
    rerender(draw());
    expect(box('Name')).toHaveValue('Joe');
    expect(screen.queryByText('Taken.')).toBeNull();
  });

  it('is shown again when a router answers the next submit with an equal one', async () => {
    const result = f.withErrors(await parsed('name=Jo'), { errors: { name: 'Taken.' } });
    const draw = () => (
      <BootstrapForm form={form} result={overTheWire(result)} onSubmit={vi.fn()} />
    );
    const { rerender } = render(draw());
    await userEvent.type(box('Name'), '{Enter}');
    expect(screen.queryByText('Taken.')).toBeNull();
    rerender(draw());
    await waitFor(() => expect(box('Name')).toHaveFocus());
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
  });

  it('shows a refusal as a form error, with the defaults', async () => {
    render(<BootstrapForm form={form} result={await parsed('a&b', { limits: { entries: 1 } })} />);
    expect(screen.getByRole('alert')).toHaveTextContent('The limit on entries is 1.');
    expect(box('Price')).toHaveValue('5');
  });

  it('leaves the defaults alone when it is a success', async () => {
    render(<BootstrapForm form={form} result={await parsed('name=Jo')} />);
    expect(box('Name')).toHaveValue('');
  });
});
