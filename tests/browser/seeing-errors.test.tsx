import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { useActionState, useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, button, input, REQUIRED } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';
import { rectOf, showForm, VERSIONS } from './support/page';

const form = f.defineForm([
  f.text('name', 'Name', { required: true, defaultValue: 'Ann' }),
  f.text('price', 'Price', { required: true }),
  f.submit('send', 'Send'),
]);
const { Pair } = formParts(form);
const send = () => userEvent.click(button('Send'));
const Message = ({ text }) => text;

beforeEach(() => loadBootstrap(5));
afterEach(() => scrollTo({ top: 0, behavior: 'instant' }));

const HIDERS = {
  'a tab': ({ open, children }) => (
    <div className="tab-content">
      <div className={`tab-pane ${open ? 'active' : ''}`}>{children}</div>
    </div>
  ),
  'a hidden element': ({ open, children }) => <div hidden={!open}>{children}</div>,
  'an invisible element': ({ open, children }) => (
    <div className={open ? '' : 'invisible'}>{children}</div>
  ),
  'a tab that is not mounted': ({ open, children }) => open && children,
};

describe.each(Object.entries(HIDERS))('an error in %s', (_, Hider) => {
  function Page({ opensAfter, onSubmitFailed, ...props }) {
    const [open, setOpen] = useState(false);
    function onFailed(failure) {
      onSubmitFailed?.(failure);
      if (opensAfter !== undefined) setTimeout(setOpen, opensAfter, true);
    }
    return (
      <BootstrapForm form={form} onSubmitFailed={onFailed} {...props}>
        <button type="button" onClick={() => setOpen(true)}>
          Open
        </button>
        <Pair name="name" />
        <Hider open={open}>
          <Pair name="price" />
        </Hider>
        <Pair name="send" />
      </BootstrapForm>
    );
  }

  test.each([false, true])(
    'joins the form errors until it shows, errorSummary: %s',
    async (errorSummary) => {
      render(<Page errorSummary={errorSummary} />);
      await send();
      const alert = await screen.findByRole('alert');
      expect(alert).toHaveTextContent(`Price: ${REQUIRED}`);
      await waitFor(() => expect(alert.parentElement).toHaveFocus());
      expect(box('Name')).not.toHaveClass('is-valid');

      await userEvent.click(button('Open'));
      await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
      expect(screen.getByText(REQUIRED)).toBeVisible();
      expect(button('Open')).toHaveFocus();
    },
  );

  test.each([0, 150])('gets the focus when the app opens it after %i ms', async (opensAfter) => {
    const onSubmitFailed = vi.fn();
    render(<Page {...{ opensAfter, onSubmitFailed }} />);
    await send();
    await waitFor(() => expect(box('Price')).toHaveFocus());
    await waitFor(() => expect(screen.queryByRole('alert')).toBeNull());
    expect(onSubmitFailed).toHaveBeenCalledExactlyOnceWith({
      errors: { price: [REQUIRED] },
      formErrors: [],
      first: 'price',
    });
  });

  const refusal = { ok: false, errors: { price: ['Too low.'] }, formErrors: ['No.'] };
  function Stateful(props) {
    const [result, action] = useActionState(async () => refusal, null);
    return <Page {...props} action={action} result={result} />;
  }

  test.each([
    ['a handler', Page, { onSubmit: () => refusal }],
    ['an action', Page, { action: async () => refusal }],
    ['a result', Stateful, {}],
  ])('is told to the app when %s brings it', async (_, Form, props) => {
    const onSubmitFailed = vi.fn();
    render(
      <Form
        {...props}
        defaultValues={{ price: '1' }}
        opensAfter={0}
        onSubmitFailed={onSubmitFailed}
      />,
    );
    await send();
    await waitFor(() => expect(box('Price')).toHaveFocus());
    expect(onSubmitFailed).toHaveBeenCalledExactlyOnceWith({
      errors: refusal.errors,
      formErrors: ['No.'],
      first: 'price',
    });
  });
});

test('a group that the app has hidden tells its errors too', async () => {
  showForm([
    f.group('More', [f.text('a', 'A', { required: true })], { className: 'd-none' }),
    f.submit('send', 'Send'),
  ]);
  await send();
  expect(await screen.findByRole('alert')).toHaveTextContent(`A: ${REQUIRED}`);
});

test('closed details open, at any depth', async () => {
  render(
    <BootstrapForm form={form}>
      <details>
        <details>
          <Pair name="price" />
        </details>
      </details>
      <Pair name="send" />
    </BootstrapForm>,
  );
  await send();
  await waitFor(() => expect(box('Price')).toHaveFocus());
  expect(screen.queryByRole('alert')).toBeNull();
});

test('where a plugin hides the input, its message takes the focus', async () => {
  showForm([f.select('a', 'A', { items: ['x'], required: true }), f.submit('send', 'Send')]);
  input('a').hidden = true;
  await send();
  await waitFor(() => expect(screen.getByText('Choose an option.')).toHaveFocus());
});

test.each([
  ['a text', f.text('a', 'Label', { required: true })],
  ['a tall textarea', f.textarea('a', 'Label', { required: true, rows: 60 })],
  ['a list', f.radioList('a', 'Label', { required: true, items: ['x', 'y'] })],
])('%s and its label are scrolled clear of a fixed navbar', async (_, control) => {
  const gap = f.content(<div style={{ height: 1500 }} />);
  const navbar = f.content(<nav className="fixed-top bg-dark" style={{ height: 120 }} />);
  const { refuse } = showForm([navbar, gap, control, gap]);
  const label = screen.getByText('Label');
  scrollTo({ top: scrollY + rectOf(label).top - 100, behavior: 'instant' });
  await refuse();
  await waitFor(() => expect(input('a')).toHaveFocus());
  expect(rectOf(label).top).toBeGreaterThanOrEqual(120);
  expect(rectOf(input('a')).top).toBeLessThan(innerHeight);
});

test('a field that is in sight is not scrolled', async () => {
  const { refuse } = showForm([
    f.content(<div style={{ height: 700 }} />),
    f.text('a', 'A', { required: true }),
    f.content(<div style={{ height: 1500 }} />),
  ]);
  await refuse();
  await waitFor(() => expect(input('a')).toHaveFocus());
  expect(scrollY).toBe(0);
});

test('a smooth scroll towards the button does not carry the error away', async () => {
  const { refuse } = showForm([
    f.text('a', 'A', { required: true }),
    f.content(<div style={{ height: 3000 }} />),
    f.submit('send', 'Send'),
  ]);
  document.documentElement.style.scrollBehavior = 'smooth';
  // As Tab does.
  button('Send').focus();
  await refuse();
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(rectOf(input('a')).top).toBeGreaterThanOrEqual(0);
});

test('the summary follows the order of a manual layout', async () => {
  render(
    <BootstrapForm form={form} defaultValues={{ name: '' }} errorSummary>
      <Pair name="price" />
      <Pair name="name" />
      <Pair name="send" />
    </BootstrapForm>,
  );
  await send();
  const links = await screen.findAllByRole('link');
  expect(links.map((it) => it.textContent)).toEqual([`Price: ${REQUIRED}`, `Name: ${REQUIRED}`]);
});

describe('a label that is a component', () => {
  test('shows its text in the summary and in the messages that name it', async () => {
    const again = [f.equals(f.ref('pw')), f.minLength(9, '{label} is short.')];
    const nodes = [
      f.password('pw', <Message text="Password" />, { defaultValue: 'a' }),
      f.password('pw2', <Message text="Again" />, { defaultValue: 'b', rules: again }),
    ];
    await showForm(nodes, { errorSummary: true }).refuse();
    expect(screen.getByRole('link')).toHaveTextContent(
      'Again: Enter the same value as in “Password”.',
    );
    await userEvent.fill(input('pw2'), 'a');
    expect(input('pw2')).toHaveAccessibleDescription('Again is short.');
    const { errors } = await f.parseForm(f.defineForm(nodes), { pw: 'a', pw2: 'b' });
    expect(errors).toEqual({ pw2: ['Enter the same value as in “pw”.'] });
  });

  const items = [
    {
      label: <Message text="Warm" />,
      items: [
        {
          value: 'r',
          label: (
            <b>
              Dark <Message text="red" />
            </b>
          ),
        },
      ],
    },
  ];

  test('shows its text in an option, a group of them and a plaintext form', async () => {
    const nodes = [f.select('a', 'A', { items, defaultValue: 'r' })];
    expect(await showForm(nodes).values()).toEqual({ a: 'r' });
    expect(screen.getByRole('option').innerHTML).toBe('Dark red');
    expect(screen.getByRole('group').label).toBe('Warm');
    expect(showForm(nodes, { plaintext: true }).form).toHaveTextContent('ADark red');
  });

  test.each(VERSIONS)('names an upload in version %i', (version) => {
    showForm([f.upload('a', <Message text="Photo" />, { buttonCaption: 'Attach' })], { version });
    expect(input('a')).toHaveAccessibleName('Photo');
  });
});
