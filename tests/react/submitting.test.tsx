import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { createRef } from 'react';
import { createPortal } from 'react-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { box, button, mountForm, submitForm } from '../support/changing-form';

const account = f.defineForm([
  f.text('name', 'Name', { required: true, rules: [f.minLength(3)] }),
  f.integer('age', 'Age'),
  f.hidden('token', { defaultValue: 't' }),
  f.checkbox('ship', 'Ship'),
  f.when(f.is('ship', true), [f.text('street', 'Street')]),
  f.buttons([f.submit('send', 'Send'), f.reset('clear', 'Clear')]),
]);

const alerts = () => screen.queryAllByRole('alert').map((alert) => alert.textContent);

afterEach(() => {
  vi.unstubAllGlobals();
});

describe('onSubmit', () => {
  test('gets typed values, the button and the handle', async () => {
    const onSubmit = vi.fn();
    render(<BootstrapForm form={account} onSubmit={onSubmit} />);
    await userEvent.type(box('Name'), ' Ann ');
    await userEvent.type(box('Age'), '30');
    await userEvent.click(button('Send'));
    const [values, { submitter, form }] = onSubmit.mock.calls[0];
    expect(values).toStrictEqual({ name: 'Ann', age: 30, token: 't', ship: false });
    expect(submitter).toBe('send');
    expect(form.getValues()).toStrictEqual(values);
    expect(form.hookForm.getValues('name')).toBe(' Ann ');
    expect(() => form.hookForm.formState).toThrow('useBootstrapForm()');
  });

  test('does not run for an invalid form, which keeps what was typed', async () => {
    const onSubmit = vi.fn();
    render(<BootstrapForm form={account} onSubmit={onSubmit} />);
    await userEvent.type(box('Age'), '2.5{Enter}');
    expect(box('Name')).toHaveAccessibleDescription('Fill in this field.');
    expect(box('Age')).toHaveAccessibleDescription('Enter a whole number, like 42.');
    expect(box('Age')).toHaveValue('2.5');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('runs once at a time, and its button says that it is busy', async () => {
    let finish;
    const onSubmit = vi.fn(() => new Promise((resolve) => (finish = resolve)));
    render(<BootstrapForm form={account} defaultValues={{ name: 'Ann' }} onSubmit={onSubmit} />);
    await userEvent.dblClick(button('Send'));
    await userEvent.type(box('Name'), '{Enter}');
    expect(onSubmit).toHaveBeenCalledTimes(1);
    expect(button('Send')).toHaveAttribute('aria-busy', 'true');
    expect(button('Send')).toBeEnabled();
    await act(async () => finish());
    expect(button('Send')).not.toHaveAttribute('aria-busy');
    await userEvent.click(button('Send'));
    expect(onSubmit).toHaveBeenCalledTimes(2);
  });

  test.each([
    42,
    'saved',
    null,
    { id: 1 },
    { errors: {} },
    { errors: { name: undefined } },
    { errors: 0 },
  ])('may return %j, which is no error', async (answer) => {
    render(
      <BootstrapForm form={account} defaultValues={{ name: 'Ann' }} onSubmit={() => answer} />,
    );
    await userEvent.click(button('Send'));
    expect(alerts()).toEqual([]);
    expect(box('Name')).toBeValid();
  });

  test('that returns errors of another shape still gives a visible reason', async () => {
    const answer = { errors: [{ message: 'From some API' }] };
    render(
      <BootstrapForm form={account} defaultValues={{ name: 'Ann' }} onSubmit={() => answer} />,
    );
    await userEvent.click(button('Send'));
    expect(alerts()).toEqual(['From some API']);
  });

  test('that throws shows a form error, reports the exception and keeps the input', async () => {
    const reportError = vi.fn();
    vi.stubGlobal('reportError', reportError);
    const error = new Error('Secret details');
    render(<BootstrapForm form={account} onSubmit={() => Promise.reject(error)} />);
    await userEvent.type(box('Name'), 'Ann{Enter}');
    expect(alerts()).toEqual(['The form could not be sent. Try again.']);
    expect(reportError).toHaveBeenCalledExactlyOnceWith(error);
    expect(box('Name')).toHaveValue('Ann');
  });

  test('that resets the form leaves it clean', async () => {
    render(<BootstrapForm form={account} onSubmit={(_, { form }) => form.reset()} />);
    await userEvent.type(box('Name'), 'Ann{Enter}');
    expect(box('Name')).toHaveValue('');
    expect(box('Name')).not.toHaveAttribute('aria-invalid');
  });
});

describe('errors that the handler returns', () => {
  async function submitWith(...answers) {
    const onSubmit = () => answers.shift();
    render(<BootstrapForm form={account} defaultValues={{ name: 'Ann' }} onSubmit={onSubmit} />);
    await userEvent.click(button('Send'));
  }

  test('stay until their own field changes', async () => {
    await submitWith({ errors: { name: ['Taken.', 'Try another.'] } });
    await userEvent.type(box('Age'), '5');
    expect(box('Name')).toHaveAccessibleDescription('Taken. Try another.');
    await userEvent.type(box('Name'), 'a');
    expect(box('Name')).not.toHaveAttribute('aria-invalid');
  });

  test('go when the form is sent again', async () => {
    await submitWith({ errors: { name: 'Taken.' }, formErrors: ['No.'] });
    expect(alerts()).toEqual(['No.']);
    await userEvent.click(button('Send'));
    expect(alerts()).toEqual([]);
    expect(box('Name')).not.toHaveAttribute('aria-invalid');
  });

  test('join the form errors when there is no input to show them', async () => {
    await submitWith({ errors: { nowhere: 'Unknown.', token: 'Expired.', street: 'Closed.' } });
    await waitFor(() =>
      expect(alerts().sort()).toEqual(['Street: Closed.', 'Unknown.', 'token: Expired.']),
    );
  });

  test('turn no field green while they blame the whole form', async () => {
    await submitWith({ formErrors: ['Wrong name or password.'] });
    expect(box('Name')).not.toHaveClass('is-valid');
  });

  test('are drawn as text', async () => {
    await submitWith({ formErrors: ['<b>No</b>'] });
    expect(alerts()).toEqual(['<b>No</b>']);
  });
});

describe('validateOn', () => {
  const short = 'Enter at least 3 characters.';

  test('submit waits for a submit, and then follows each change', async () => {
    render(<BootstrapForm form={account} />);
    await userEvent.type(box('Name'), 'A{Tab}');
    expect(screen.queryByText(short)).toBeNull();
    await userEvent.type(box('Name'), '{Enter}');
    expect(box('Name')).toHaveAccessibleDescription(short);
    await userEvent.type(box('Name'), 'nn');
    expect(screen.queryByText(short)).toBeNull();
  });

  test('blur waits until the field is left', async () => {
    render(<BootstrapForm form={account} validateOn="blur" />);
    await userEvent.type(box('Name'), 'A');
    expect(screen.queryByText(short)).toBeNull();
    await userEvent.tab();
    expect(box('Name')).toHaveAccessibleDescription(short);
  });

  test('change does not wait', async () => {
    render(<BootstrapForm form={account} validateOn="change" />);
    await userEvent.type(box('Name'), 'A');
    expect(box('Name')).toHaveAccessibleDescription(short);
  });
});

test.each([
  ['auto', false, true],
  [true, true, true],
  [false, false, false],
])('showValidation %s marks filled valid fields', async (showValidation, before, after) => {
  render(<BootstrapForm form={account} showValidation={showValidation} />);
  await userEvent.type(box('Age'), '5');
  expect(box('Age').matches('.is-valid')).toBe(before);
  await userEvent.click(button('Send'));
  expect(box('Age').matches('.is-valid')).toBe(after);
  expect(screen.getByRole('checkbox')).not.toHaveClass('is-valid');
});

test('a reset button brings the defaults back and clears the errors', async () => {
  render(<BootstrapForm form={account} defaultValues={{ age: 7 }} />);
  await userEvent.click(screen.getByRole('checkbox'));
  await userEvent.type(box('Age'), 'x{Enter}');
  await userEvent.click(button('Clear'));
  expect(box('Age')).toHaveValue('7');
  expect(screen.queryByLabelText('Street')).toBeNull();
  expect(document.querySelector('.is-invalid, .is-valid')).toBeNull();
});

test('the form takes a ref and ordinary attributes, and posts by default', () => {
  const ref = createRef();
  render(<BootstrapForm form={account} ref={ref} id="account" className="mine" />);
  expect(ref.current).toBe(document.querySelector('form#account.mine[method=post][novalidate]'));
  expect(ref.current.querySelector(':scope > input')).toBeNull();
});

test('a form in a portal submits neither the form around it nor a plain one', async () => {
  const [outer, plain, inner] = [vi.fn(), vi.fn(), vi.fn()];
  const note = f.defineForm([f.submit('save', 'Save')]);
  const portal = createPortal(<BootstrapForm form={note} onSubmit={inner} />, document.body);
  render(
    <BootstrapForm form={note} onSubmit={outer}>
      {createPortal(<form onSubmit={plain}>{portal}</form>, document.body)}
    </BootstrapForm>,
  );
  await userEvent.click(button('Save'));
  expect([outer, plain, inner].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 1]);
});

test('a disabled form locks everything and loses nothing', async () => {
  const onSubmit = vi.fn();
  const page = (disabled) => (
    <BootstrapForm form={account} disabled={disabled} onSubmit={onSubmit} />
  );
  const { rerender } = render(page(false));
  await userEvent.type(box('Name'), 'Ann');
  rerender(page(true));
  expect(document.querySelector(':enabled:not([type=hidden])')).toBeNull();
  rerender(page(false));
  await userEvent.click(button('Send'));
  expect(onSubmit.mock.calls[0][0]).toMatchObject({ name: 'Ann' });
});

test('onChange gets the fields that read correctly, whatever their rules say', async () => {
  const onChange = vi.fn();
  render(<BootstrapForm form={account} onChange={onChange} />);
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.type(box('Name'), 'A');
  await userEvent.type(box('Age'), 'x');
  expect(onChange.mock.calls.map(([values]) => [values])).toStrictEqual([
    [{ name: 'A', age: null, token: 't', ship: false }],
    [{ name: 'A', token: 't', ship: false }],
  ]);
});

test.each([
  ['lets a reset through', false, ''],
  ['cancels a reset', true, 'Ann'],
])('onReset sees the input, and %s', async (_, cancels, left) => {
  let seen;
  function onReset(event) {
    seen = new FormData(event.currentTarget).get('name');
    if (cancels) event.preventDefault();
  }
  render(<BootstrapForm form={account} onReset={onReset} />);
  await userEvent.type(box('Name'), 'Ann');
  await userEvent.click(button('Clear'));
  expect(seen).toBe('Ann');
  expect(box('Name')).toHaveValue(left);
});

describe('nothing is submitted', () => {
  test('by plain text', async () => {
    const { onSubmit } = mountForm(account, { plaintext: true, defaultValues: { name: 'Joe' } });
    await submitForm();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('by Enter while the button is disabled', async () => {
    const form = f.defineForm([f.text('a', 'A'), f.submit('send', 'Send', { disabled: true })]);
    const { onSubmit } = mountForm(form);
    await submitForm();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('by a plain form in a portal', async () => {
    const prevent = vi.fn((event) => event.preventDefault());
    const children = createPortal(
      <form onSubmit={prevent}>
        <button>Find</button>
      </form>,
      document.body,
    );
    const { onSubmit } = mountForm(account, { children, defaultValues: { name: 'Joe' } });
    await userEvent.click(button('Find'));
    expect(prevent).toHaveBeenCalledOnce();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('to an action once the form has left the page', async () => {
    const action = vi.fn();
    const form = f.defineForm([f.text('a', 'A')], { validate: () => void view.unmount() });
    const view = mountForm(form, { action, onSubmit: undefined });
    await view.handle.submit();
    expect(action).not.toHaveBeenCalled();
  });
});

test('a handler that throws is logged where there is no reportError', async () => {
  vi.stubGlobal('reportError', undefined);
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const error = new Error('Down');
  await mountForm(f.defineForm([f.text('a', 'A')]), {
    onSubmit: () => Promise.reject(error),
  }).submit();
  expect(logged).toHaveBeenCalledWith(error);
});

test('the reset of a form that a script has put inside is its own', async () => {
  mountForm(account);
  await userEvent.type(box('Name'), 'Joe');
  const inner = document.forms[0].appendChild(document.createElement('form'));
  act(() => inner.reset());
  expect(box('Name')).toHaveValue('Joe');
});

test('a post to another window is sent by its button, and leaves the form usable', async () => {
  const children = <button formAction="/preview">Preview</button>;
  const defaultValues = { name: 'Joe' };
  mountForm(account, {
    children,
    defaultValues,
    action: '/save',
    target: '_blank',
    onSubmit: undefined,
  });
  const submitters = [];
  document.forms[0].addEventListener('submit', (event) => {
    event.preventDefault();
    submitters.push(event.submitter);
  });
  await userEvent.click(button('Preview'));
  await waitFor(() => expect(submitters).toHaveLength(2));
  expect(submitters[1]).toBe(button('Preview'));
  await userEvent.click(button('Preview'));
  await waitFor(() => expect(submitters).toHaveLength(4));
});
