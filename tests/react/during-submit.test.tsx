import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { Activity, createRef, Suspense, useActionState, useImperativeHandle } from 'react';
import { describe, expect, test, vi } from 'vitest';

const box = () => screen.getByRole('textbox');
const press = (name) => userEvent.click(screen.getAllByRole('button', { name })[0]);
const idle = () => waitFor(() => expect(document.querySelector('[aria-busy]')).toBeNull());

/** A promise that the test fulfils. */
function gate() {
  let resolve;
  const passed = new Promise((it) => (resolve = it));
  return { passed, open: (value?) => act(async () => resolve(value)) };
}

function nameForm(options, validate?) {
  const name = f.text('name', 'Name', { required: true, defaultValue: 'Ann', ...options });
  return f.defineForm([name, f.submit('send', 'Send'), f.reset('clear', 'Clear')], { validate });
}

describe('while an async validate runs', () => {
  async function start() {
    const { passed, open } = gate();
    const validate = vi.fn(() => passed);
    const onSubmit = vi.fn();
    render(<BootstrapForm form={nameForm({}, validate)} onSubmit={onSubmit} />);
    await press('Send');
    return { open, validate, onSubmit };
  }

  test('a reset calls the submit off', async () => {
    const { open, onSubmit } = await start();
    await press('Clear');
    await open();
    await idle();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('an edit is checked and submitted', async () => {
    const { open, validate, onSubmit } = await start();
    await userEvent.type(box(), 'a');
    await open();
    expect(validate).toHaveBeenLastCalledWith({ name: 'Anna' });
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: 'Anna' }, expect.anything());
  });

  test('an edit that fails stops the submit', async () => {
    const { open, onSubmit } = await start();
    await userEvent.clear(box());
    await open();
    expect(box()).toHaveAccessibleDescription('Fill in this field.');
    expect(onSubmit).not.toHaveBeenCalled();
  });
});

const never = new Promise(() => {});

function Loading(): never {
  throw never;
}

function InSuspense({ hidden, children }) {
  return (
    <Suspense>
      {hidden && <Loading />}
      {children}
    </Suspense>
  );
}

function InActivity({ hidden, children }) {
  return <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>;
}

// React 18 has no Activity.
const hiders = Activity ? [InSuspense, InActivity] : [InSuspense];

describe.each(hiders)('a form hidden %o during its checks', (Hider) => {
  async function sendAndHide(props) {
    const { passed, open } = gate();
    const form = nameForm({ rules: [f.checkAsync(() => passed)] });
    const page = (hidden) => (
      <Hider hidden={hidden}>
        <BootstrapForm form={form} {...props} />
      </Hider>
    );
    const { rerender } = render(page(false));
    await userEvent.type(box(), 'a');
    await press('Send');
    await act(async () => rerender(page(true)));
    await open(true);
    await act(async () => rerender(page(false)));
    await idle();
  }

  test('still reaches onSubmit', async () => {
    const onSubmit = vi.fn();
    await sendAndHide({ onSubmit });
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: 'Anna' }, expect.anything());
  });

  test('still reaches its action, and shows the answer', async () => {
    await sendAndHide({ action: (data) => ({ errors: { name: `No ${data.get('name')}.` } }) });
    expect(box()).toHaveAccessibleDescription('No Anna.');
  });
});

test('a form unmounted during its checks is not submitted, and says so', async () => {
  const { passed, open } = gate();
  const definition = nameForm({ rules: [f.checkAsync(() => passed)] });
  const onSubmit = vi.fn();
  const handle = createRef();
  function Page({ shown }) {
    const form = useBootstrapForm(definition);
    useImperativeHandle(handle, () => form);
    return shown && <BootstrapForm form={form} onSubmit={onSubmit} />;
  }
  const { rerender } = render(<Page shown />);
  let sent;
  act(() => void (sent = handle.current.submit()));
  rerender(<Page shown={false} />);
  await open(true);
  expect(await sent).toBe(false);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('an error in a result follows a row that has moved since it was sent', async () => {
  const { passed, open } = gate();
  const form = f.defineForm([
    f.repeat('guests', 'Guests', [f.text('name', 'Name')]),
    f.submit('send', 'Send'),
  ]);
  async function invite(_, data) {
    await passed;
    return f.withErrors(await f.parseForm(form, data), { errors: { 'guests.1.name': 'Away.' } });
  }
  function Page() {
    const [result, action] = useActionState(invite, null);
    const guests = [{ name: 'Ann' }, { name: 'Bob' }, { name: 'Cy' }];
    return <BootstrapForm form={form} action={action} result={result} defaultValues={{ guests }} />;
  }
  render(<Page />);
  await press('Send');
  await press(/Remove/);
  await open();
  expect(await screen.findByRole('textbox', { description: 'Away.' })).toHaveValue('Bob');
});
