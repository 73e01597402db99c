import { act, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import {
  createRef,
  startTransition,
  Suspense,
  use,
  useActionState,
  useImperativeHandle,
  useState,
} from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, button, input, REQUIRED } from '../support/changing-form';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.text('note', 'Note'),
  f.submit('send', 'Send'),
]);
const idle = () => waitFor(() => expect(document.querySelector('[aria-busy]')).toBeNull());
const handle = createRef();

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

function WithHandle({ form, ...props }) {
  const own = useBootstrapForm(form);
  useImperativeHandle(handle, () => own);
  return <BootstrapForm form={own} {...props} />;
}

function Stateful({ action, ...props }) {
  const [result, dispatch] = useActionState((_, data) => action(data), null);
  return <WithHandle {...props} action={dispatch} result={result} />;
}

describe.each([
  ['a definition', BootstrapForm],
  ['a handle', WithHandle],
])('given %s, a transition that suspends', (_, Form) => {
  test.each(['inside', 'beside'])(
    '%s the form leaves the one on the page in charge',
    async (where) => {
      const loaded = gate();
      const Loader = () => use(loaded);
      const other = f.defineForm([
        f.text('title', 'Title'),
        f.content(where === 'inside' && <Loader />),
      ]);
      const onSubmit = vi.fn();
      function Page() {
        const [shown, setShown] = useState(form);
        return (
          <Suspense fallback="Loading">
            <button onClick={() => startTransition(() => setShown(other))}>Switch</button>
            <Form form={shown} onSubmit={onSubmit} />
            {shown === other && where === 'beside' && <Loader />}
          </Suspense>
        );
      }
      render(<Page />);
      await userEvent.click(button('Switch'));
      await userEvent.type(box('Name'), 'Ann{Enter}');
      await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ name: 'Ann', note: '' }));
      await act(async () => loaded.open(null));
      await userEvent.type(await screen.findByLabelText('Title'), 'Dr{Enter}');
      await waitFor(() => expect(onSubmit.mock.lastCall[0]).toEqual({ title: 'Dr' }));
    },
  );
});

describe.each([
  ['a plain action', WithHandle],
  ['useActionState', Stateful],
])('with %s', (kind, Form) => {
  test.each([
    ['a transition', false],
    ['a transition that has awaited something', true],
  ])('submit() resolves inside %s', async (_, awaits) => {
    const action = vi.fn(async () => null);
    render(<Form form={form} action={action} defaultValues={{ name: 'Ann' }} />);
    let sent;
    startTransition(async () => {
      if (awaits) await new Promise((resolve) => setTimeout(resolve));
      sent = await handle.current.submit();
    });
    await waitFor(() => expect(sent).toBe(true));
    await idle();
    expect(action).toHaveBeenCalledOnce();
  });

  test('what is typed while another action is pending is kept', async () => {
    const unrelated = gate();
    const action = vi.fn(async () => null);
    render(<Form form={form} action={action} />);
    startTransition(() => unrelated);
    await userEvent.type(box('Name'), 'Ann{Enter}');
    await waitFor(() => expect(action).toHaveBeenCalled());
    // React itself holds the state of useActionState back until every action has ended.
    if (kind === 'a plain action') await idle();
    await userEvent.type(box('Note'), 'Next');
    await act(async () => unrelated.open());
    await idle();
    expect([box('Name').value, box('Note').value]).toEqual(['', 'Next']);
  });

  test('a submit made before hydration keeps the input and shows the answer', async () => {
    const action = vi.fn(async () => ({ ok: false, errors: { name: ['Taken.'] } }));
    const page = <Form form={form} action={action} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    input('name').value = 'Ann';
    // What the script in React's HTML does with a submit.
    const served = container.querySelector('form');
    document.$$reactFormReplay = [served, null, new FormData(served, button('Send'))];
    render(page, { container, hydrate: true });
    await waitFor(() => expect(box('Name')).toHaveAccessibleDescription('Taken.'));
    await idle();
    expect(box('Name')).toHaveValue('Ann');
    expect(action.mock.calls.map(([data]) => data.has('send'))).toEqual([true]);
  });

  test.each([
    ['Bob', ['Bob']],
    ['', []],
  ])('an edit to %j during onSubmit is checked before it is posted', async (name, posted) => {
    const confirmed = gate();
    const action = vi.fn(async () => null);
    const onSubmit = vi.fn(() => confirmed);
    render(<Form form={form} action={action} onSubmit={onSubmit} />);
    await userEvent.type(box('Name'), 'Ann{Enter}');
    await userEvent.fill(box('Name'), name);
    await act(async () => confirmed.open());
    await idle();
    expect(action.mock.calls.map(([data]) => data.get('name'))).toEqual(posted);
    expect(!!screen.queryByText(REQUIRED)).toBe(!name);
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

test('onChange tells what was typed before hydration', () => {
  const onChange = vi.fn();
  const page = <BootstrapForm form={form} onChange={onChange} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  input('name').value = 'Ann';
  render(page, { container, hydrate: true });
  expect(onChange.mock.calls.map(([values]) => values)).toEqual([{ name: 'Ann', note: '' }]);
});
