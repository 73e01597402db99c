import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useSubmitState,
} from 'bootstrap-form-kit/react';
import { Component, createRef, useActionState, useImperativeHandle } from 'react';
import { useFormStatus } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { idle } from '../support/changing-form';

const form = f.defineForm([
  f.text('user', 'User', { required: true }),
  f.password('password', 'Password'),
  f.checkboxList('tags', 'Tags', { items: ['a', 'b'], defaultValue: ['b'] }),
  f.submit('send', 'Send'),
  f.submit('draft', 'Draft', { validate: false }),
  f.reset('clear', 'Clear'),
]);
const { Fields } = formParts(form);

const SUBMIT_FAILED = 'The form could not be sent. Try again.';

const user = () => screen.getByRole('textbox', { name: 'User' });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));

/** Gives React the time to lock the form before its data is collected. */
const pause = () => new Promise((resolve) => setTimeout(resolve));

async function send(name) {
  if (name) await userEvent.type(user(), name);
  await press('Send');
  await idle();
}

async function register(data) {
  const result = await f.parseForm(form, data);
  const taken = result.ok && result.values.user === 'jo';
  return taken ? f.withErrors(result, { errors: { user: 'Taken.' } }) : result;
}

/** An action that waits. React joins pending actions, so every test has to let it finish. */
function slowAction() {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  const action = vi.fn((data) => gate.then(() => register(data)));
  async function finish() {
    await act(async () => open());
    await idle();
  }
  return { action, finish };
}

function Stateful({ action, ...props }) {
  const [result, dispatch] = useActionState((_, data) => action(data), null);
  return <BootstrapForm form={form} action={dispatch} result={result} {...props} />;
}

function Plain(props) {
  return <BootstrapForm form={form} {...props} />;
}

describe.each([
  ['a plain action', Plain],
  ['useActionState', Stateful],
])('%s', (_, Form) => {
  it('is not called for an invalid form, nor when onSubmit has errors', async () => {
    const action = vi.fn();
    render(<Form action={action} onSubmit={() => ({ formErrors: ['Closed.'] })} />);
    await send('');
    expect(user()).toBeInvalid();
    await send('al');
    expect(screen.getByRole('alert')).toHaveTextContent('Closed.');
    expect(action).not.toHaveBeenCalled();
  });

  it('gets the fields and the button, and a success resets the form', async () => {
    const action = vi.fn(register);
    render(<Form action={action} />);
    await send('al');
    expect(`${new URLSearchParams(action.mock.calls[0][0])}`).toBe(
      'user=al&password=&tags=b&send=',
    );
    expect(user()).toHaveValue('');
  });

  it('shows a failure, focuses it, and keeps everything, the password too', async () => {
    render(<Form action={register} />);
    await userEvent.type(screen.getByLabelText('Password'), 'secret');
    await send('jo');
    expect(user()).toHaveAccessibleDescription('Taken.');
    expect(user()).toHaveFocus();
    expect(user()).toHaveValue('jo');
    expect(screen.getByLabelText('Password')).toHaveValue('secret');
  });

  const constant = { ok: false, errors: { user: ['Taken.'] }, formErrors: [], input: {} };

  it.each([
    ['an equal failure', register],
    ['the very same failure', async () => constant],
  ])('shows %s again, also after a reset', async (_, action) => {
    render(<Form action={action} />);
    await send('jo');
    await send('');
    expect(user()).toHaveAccessibleDescription('Taken.');
    await press('Clear');
    expect(screen.queryByText('Taken.')).toBeNull();
    await send('jo');
    expect(user()).toHaveAccessibleDescription('Taken.');
    expect(user()).toHaveValue('jo');
  });

  it('goes through once the failure is corrected', async () => {
    render(<Form action={register} />);
    await send('jo');
    await send('e');
    expect(screen.queryByText('Taken.')).toBeNull();
    expect(user()).toHaveValue('');
  });

  it('does not take a failure without messages for a success', async () => {
    render(<Form action={async () => ({ ok: false })} />);
    await send('al');
    expect(screen.getByRole('alert')).toHaveTextContent(SUBMIT_FAILED);
    expect(user()).toHaveValue('al');
  });

  it('keeps the input after a button with a narrowed check', async () => {
    render(<Form action={register} />);
    await userEvent.type(user(), 'al');
    await press('Draft');
    await idle();
    expect(user()).toHaveValue('al');
    expect(screen.queryByRole('alert')).toBeNull();
  });

  it('is busy until the answer, runs once, and keeps what was typed meanwhile', async () => {
    const { action, finish } = slowAction();
    render(<Form action={action} />);
    await userEvent.type(user(), 'jo');
    await press('Send');
    await press('Send');
    await userEvent.click(screen.getByLabelText('a'));
    expect(screen.getByRole('button', { name: 'Send' })).toHaveAttribute('aria-busy', 'true');
    await finish();
    expect(action).toHaveBeenCalledOnce();
    expect(screen.getByLabelText('a')).toBeChecked();
  });

  it('tells useFormStatus, and a fieldset that it disables loses no data and no focus', async () => {
    function Locking() {
      return (
        <fieldset disabled={useFormStatus().pending}>
          <Fields />
        </fieldset>
      );
    }
    const { action, finish } = slowAction();
    render(
      <Form action={action} onSubmit={pause}>
        <Locking />
      </Form>,
    );
    await userEvent.type(user(), 'jo');
    await press('Send');
    await waitFor(() => expect(action).toHaveBeenCalled());
    await finish();
    expect(await register(action.mock.calls[0][0])).toMatchObject({
      submitter: 'send',
      input: { user: 'jo', tags: ['b'] },
    });
    expect(user()).toBeEnabled();
    expect(user()).toHaveFocus();
  });

  it('gets everything from a form that is locked while it is sent', async () => {
    const { action, finish } = slowAction();
    function Locking() {
      const handle = useBootstrapForm(form);
      const { isSubmitting } = useSubmitState(handle);
      return <Form form={handle} action={action} disabled={isSubmitting} onSubmit={pause} />;
    }
    render(<Locking />);
    await userEvent.type(user(), 'jo{Enter}');
    await waitFor(() => expect(action).toHaveBeenCalled());
    await finish();
    expect(`${new URLSearchParams(action.mock.calls[0][0])}`).toBe(
      'user=jo&password=&tags=b&send=',
    );
    expect(user()).toHaveAccessibleDescription('Taken.');
    expect(user()).toHaveFocus();
  });

  it('tells the caller of submit() how it went', async () => {
    const handle = createRef();
    function Driven() {
      const own = useBootstrapForm(form, { defaultValues: { user: 'jo' } });
      useImperativeHandle(handle, () => own);
      return <Form form={own} action={register} />;
    }
    const outcomes = [];
    const submit = () =>
      act(async () => void handle.current.submit().then((it) => outcomes.push(it)));
    render(<Driven />);
    await submit();
    await waitFor(() => expect(outcomes).toEqual([false]));
    await userEvent.type(user(), 'e');
    await submit();
    await waitFor(() => expect(outcomes).toEqual([false, true]));
  });
});

describe('an action that throws', () => {
  it('shows a form error, reports the exception and keeps the input', async () => {
    const error = new TypeError('Failed to fetch');
    vi.stubGlobal('reportError', vi.fn());
    render(<Plain action={() => Promise.reject(error)} />);
    await send('al');
    expect(screen.getByRole('alert')).toHaveTextContent(SUBMIT_FAILED);
    expect(reportError).toHaveBeenCalledWith(error);
    expect(user()).toHaveValue('al');
  });

  it('hands a redirect of Next.js on to its router', async () => {
    class Router extends Component {
      state = { digest: undefined };
      static getDerivedStateFromError = ({ digest }) => ({ digest });
      render = () => this.state.digest ?? this.props.children;
    }
    const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT;push;/thanks' });
    render(<Plain action={() => Promise.reject(redirect)} />, {
      wrapper: Router,
      onCaughtError() {},
    });
    await userEvent.type(user(), 'al{Enter}');
    expect(await screen.findByText(redirect.digest)).toBeVisible();
  });
});
