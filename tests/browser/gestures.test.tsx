import { act, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { createPortal } from 'react-dom';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, button, REQUIRED } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';
import { showForm } from './support/page';

const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 50)));
const rows = f.repeat('rows', 'Rows', [f.text('cell', 'Cell')], { sortable: true });
const cells = () => screen.getAllByLabelText('Cell').map((it) => it.value);

beforeEach(() => loadBootstrap(5));

describe('a double click', () => {
  const twice = (name) =>
    userEvent.dblClick(screen.getAllByRole('button', { name })[0], { delay: 30 });
  const defaultValues = { rows: ['a', 'b', 'c'].map((cell) => ({ cell })) };

  test.each([2, 3])('on Next moves one of %i steps and submits nothing', async (count) => {
    const steps = ['a', 'b', 'c', 'd']
      .slice(0, count + 1)
      .map((name) => f.step(name, [f.text(name, `Field ${name}`)]));
    const { onSubmit } = showForm([f.steps(steps), f.submit('send', 'Send')]);
    await userEvent.click(button('Next'));
    await twice('Next');
    await settle();
    expect(box('Field c')).toBeVisible();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('on Submit submits once', async () => {
    const { onSubmit } = showForm([f.submit('send', 'Send')]);
    await twice('Send');
    await settle();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test.each([
    [/Remove/, ['b', 'c']],
    [/Move down/, ['b', 'a', 'c']],
  ])('on %s changes one row', async (name, expected) => {
    showForm([rows], { defaultValues });
    await twice(name);
    expect(cells()).toEqual(expected);
  });

  test('on a plain button is two clicks', async () => {
    const onClick = vi.fn();
    showForm([f.button('more', 'More', { onClick })]);
    await twice('More');
    expect(onClick).toHaveBeenCalledTimes(2);
  });
});

test('an Enter that is held down adds a row and does not go on to submit', async () => {
  const { onSubmit } = showForm([rows, f.submit('send', 'Send')]);
  button('Add row').focus();
  await userEvent.keyboard('{Enter>3/}');
  await settle();
  expect(cells()).toEqual(['']);
  expect(onSubmit).not.toHaveBeenCalled();
});

describe.each([
  ['a plain form', []],
  ['a form with rows', [rows]],
])('Enter in %s', (_, more) => {
  const name = f.text('name', 'Name');
  const { Input, Pair } = formParts(f.defineForm([name]));
  async function enter() {
    await userEvent.type(box('Name'), '{Enter}');
    await settle();
  }

  test('runs the onClick of the main button, which may call it off', async () => {
    const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault());
    const { onSubmit } = showForm([name, ...more, f.submit('save', 'Save', { onClick })]);
    await enter();
    expect(onSubmit).not.toHaveBeenCalled();
    await enter();
    expect(onClick).toHaveBeenCalledTimes(2);
    expect(onSubmit.mock.calls.map(([, { submitter }]) => submitter)).toEqual(['save']);
  });

  describe.each([true, false])('with disabled: %s', (disabled) => {
    test.each([
      ['in a manual layout', (it) => it],
      ['in a portal', (it) => createPortal(it, document.body)],
    ])('obeys the button %s', async (_, put) => {
      const children = (
        <>
          <Pair name="name" />
          <input aria-label="Other" />
          {put(<Input name="save" disabled={disabled} />)}
        </>
      );
      const { onSubmit } = showForm([name, ...more, f.submit('save', 'Save')], { children });
      await enter();
      expect(onSubmit).toHaveBeenCalledTimes(disabled ? 0 : 1);
    });

    test('obeys a button outside the form', async () => {
      const { onSubmit } = showForm([name, ...more], { id: 'outer' });
      render(
        <button form="outer" disabled={disabled}>
          Save
        </button>,
      );
      await enter();
      expect(onSubmit).toHaveBeenCalledTimes(disabled ? 0 : 1);
    });
  });
});

test('buttons that a portal draws outside the form submit and reset it', async () => {
  const nodes = [f.text('name', 'Name'), f.submit('save', 'Save'), f.reset('clear', 'Clear')];
  const { Pair } = formParts(f.defineForm(nodes));
  const footer = (
    <>
      <Pair name="save" />
      <Pair name="clear" />
      <button type="submit">Own</button>
      <button>Menu</button>
    </>
  );
  const { onSubmit } = showForm(nodes, {
    children: (
      <>
        <Pair name="name" />
        {createPortal(footer, document.body)}
      </>
    ),
  });
  await userEvent.fill(box('Name'), 'Ann');
  for (const name of ['Save', 'Menu', 'Clear', 'Own']) await userEvent.click(button(name));
  await settle();
  expect(onSubmit.mock.calls.map(([{ name }, { submitter }]) => [name, submitter])).toEqual([
    ['Ann', 'save'],
    ['', undefined],
  ]);
});

test.each([
  ['goes', true],
  ['comes', 'A message so long that it takes many lines. '.repeat(20)],
])('a message that %s during a press does not make the click miss', async (_, answer) => {
  let finish;
  const onClick = vi.fn();
  const check = f.checkAsync(() => new Promise((resolve) => (finish = resolve)));
  const attributes = { onMouseDown: () => finish(answer) };
  showForm(
    [f.text('a', 'A', { rules: [check] }), f.button('help', 'Help', { onClick, attributes })],
    { validateOn: 'change' },
  );
  await userEvent.fill(box('A'), 'a');
  await waitFor(() => expect(finish).toBeDefined());
  await userEvent.click(button('Help'), { position: { x: 10, y: 34 }, delay: 100 });
  expect(onClick).toHaveBeenCalledOnce();
  await waitFor(() => expect(screen.queryByText('Checking…')).toBeNull());
});

describe('method="dialog"', () => {
  const form = f.defineForm([
    f.text('name', 'Name', { required: true }),
    f.submit('save', 'Save', { attributes: { value: 'saved' } }),
    f.content(
      <button formMethod="dialog" formNoValidate value="cancelled">
        Cancel
      </button>,
    ),
  ]);
  function open(props) {
    const dialog = render(
      <dialog>
        <BootstrapForm form={form} method="dialog" {...props} />
      </dialog>,
    ).container.firstChild;
    dialog.showModal();
    return dialog;
  }

  test.each([undefined, () => {}])(
    'closes once the form is valid, and leaves it ready',
    async (onSubmit) => {
      const dialog = open({ onSubmit });
      await userEvent.click(button('Save'));
      await screen.findByText(REQUIRED);
      await userEvent.type(box('Name'), 'Ann{Enter}');
      await waitFor(() => expect([dialog.open, dialog.returnValue]).toEqual([false, 'saved']));
      await settle();
      expect(dialog.querySelector('[aria-busy]')).toBeNull();
    },
  );

  test('lets a button with formNoValidate close it', async () => {
    const dialog = open();
    await userEvent.click(button('Cancel'));
    expect([dialog.open, dialog.returnValue]).toEqual([false, 'cancelled']);
  });
});
