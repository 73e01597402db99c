import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { button, input } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';

const expectFocus = (find) => waitFor(() => expect(find()).toHaveFocus());

async function pressByKey(name) {
  button(name).focus();
  await userEvent.keyboard('{Enter}');
}

beforeEach(() => loadBootstrap(5));

const list = f.defineForm([
  f.repeat('rows', 'Rows', [f.text('name', 'Name'), f.upload('file', 'File')], { sortable: true }),
  f.submit('send', 'Send'),
]);
const { Pair } = formParts(list);
const byHand = (
  <>
    <Pair name="rows">
      {(index) => (
        <>
          <Pair name={`rows.${index}.name`} />
          <Pair name={`rows.${index}.file`} />
        </>
      )}
    </Pair>
    <Pair name="send" />
  </>
);

describe.each([
  ['automatic', undefined],
  ['manual', byHand],
])('rows in the %s layout', (_, children) => {
  function mount(...names) {
    const onSubmit = vi.fn();
    const defaultValues = { rows: names.map((name) => ({ name })) };
    render(<BootstrapForm form={list} {...{ defaultValues, onSubmit, children }} />);
    return onSubmit;
  }

  test('the focus goes to a new row', async () => {
    mount('a');
    await pressByKey('Add row');
    await expectFocus(() => input('rows.1.name'));
  });

  test('after a removal it goes to the next row, else the last, else Add', async () => {
    mount('a', 'b', 'c');
    await pressByKey('Remove (Row 2)');
    await expectFocus(() => screen.getByDisplayValue('c'));
    await pressByKey('Remove (Row 2)');
    await expectFocus(() => screen.getByDisplayValue('a'));
    await pressByKey('Remove (Row 1)');
    await expectFocus(() => button('Add row'));
  });

  test('the focus and a file travel with a row that the keyboard moves', async () => {
    const onSubmit = mount('a', 'b', 'c');
    await userEvent.upload(input('rows.0.file'), new File(['x'], 'a.txt'));
    await pressByKey('Move down (Row 1)');
    await expectFocus(() => button('Move down (Row 2)'));
    await userEvent.keyboard(' ');
    await expectFocus(() => button('Move up (Row 3)'));

    await userEvent.click(button('Send'));
    await waitFor(() => expect(onSubmit).toHaveBeenCalled());
    const posted = await f.parseForm(list, new FormData(document.querySelector('form')));
    for (const { rows } of [onSubmit.mock.lastCall[0], posted.values]) {
      expect(rows.map(({ name, file }) => `${name} ${file?.name}`)).toEqual([
        'b undefined',
        'c undefined',
        'a a.txt',
      ]);
    }
    expect(input('rows.2.file').files[0].name).toBe('a.txt');
  });

  test('Enter in a row submits, and removes nothing', async () => {
    const onSubmit = mount('a', 'b');
    await userEvent.type(input('rows.0.name'), '{Enter}');
    await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
    expect(onSubmit.mock.lastCall[0].rows).toHaveLength(2);
  });
});

test('a file returns with its hidden field', async () => {
  const form = f.defineForm([
    f.checkbox('attach', 'Attach', { defaultValue: true }),
    f.when(f.is('attach', true), [f.upload('file', 'File')]),
  ]);
  render(<BootstrapForm form={form} />);
  await userEvent.upload(input('file'), new File(['x'], 'a.txt'));
  await userEvent.dblClick(input('attach'));
  expect(input('attach')).toHaveFocus();
  expect(new FormData(document.querySelector('form')).get('file').name).toBe('a.txt');
});

test.each([4, 5] as const)('steps by keyboard in version %i', async (version) => {
  loadBootstrap(version);
  const wizard = f.defineForm([
    f.steps([
      f.step('You', [f.text('name', 'Name', { required: true })]),
      f.step('End', [f.text('note', 'Note')]),
    ]),
    f.submit('draft', 'Draft', { validate: false }),
    f.submit('send', 'Send'),
  ]);
  const onSubmit = vi.fn(() => ({ errors: { name: 'Unknown.' } }));
  render(<BootstrapForm form={wizard} {...{ version, onSubmit }} />);
  const step = (name) => () => screen.getByRole('group', { name }).querySelector('legend');

  await pressByKey('Next');
  await expectFocus(() => input('name'));
  await userEvent.keyboard('Jo{Enter}');
  await expectFocus(step('Step 2 of 2: End'));
  expect(input('name')).not.toBeVisible();
  // Clipped whole, so that no focus ring is painted.
  expect(getComputedStyle(document.activeElement).clip).toBe('rect(0px, 0px, 0px, 0px)');
  expect(getComputedStyle(screen.getByText('You')).color).toBe(
    getComputedStyle(document.body).color,
  );
  await pressByKey('Back');
  await expectFocus(step('Step 1 of 2: You'));
  await userEvent.keyboard('{Tab}{Enter}');
  await expectFocus(step('Step 2 of 2: End'));
  expect(onSubmit).not.toHaveBeenCalled();

  await userEvent.keyboard('{Tab}Hi{Enter}');
  await expectFocus(() => input('name'));
  expect(onSubmit.mock.lastCall).toMatchObject([{ name: 'Jo', note: 'Hi' }, { submitter: 'send' }]);
  expect(screen.getByText('Unknown.')).toBeVisible();
});
