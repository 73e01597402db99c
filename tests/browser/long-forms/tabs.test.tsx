import { act, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { input } from '../../support/changing-form';
import { loadBootstrap } from '../support/bootstrap';
import { showForm, VERSIONS } from '../support/page';
import { product, send } from './nodes';

const tab = (name) => screen.getByRole('tab', { name });

/** The tab that has the focus after each key. It has to be the open one. */
async function walk(...keys) {
  const reached = [];
  for (const key of keys) {
    await userEvent.keyboard(key);
    expect(document.activeElement).toHaveAttribute('aria-selected', 'true');
    reached.push(document.activeElement.textContent);
  }
  return reached;
}

describe('the keyboard', () => {
  test.each([
    [false, '{ArrowRight}', '{ArrowLeft}'],
    [true, '{ArrowLeft}', '{ArrowRight}'],
  ])('moves round the tabs, with rtl: %s', async (rtl, on, back) => {
    showForm([product], { rtl });
    tab('Product').focus();
    expect(
      await walk(on, on, on, back, '{Home}', '{End}', '{ArrowDown}', `{Control>}${on}{/Control}`),
    ).toEqual(['Stock', 'Notes', 'Product', 'Notes', 'Product', 'Notes', 'Notes', 'Notes']);
  });

  test('has one stop in the strip, goes on into the panel, and submits nothing', async () => {
    const { onSubmit } = showForm([f.text('before', 'Before'), product, send]);
    input('before').focus();
    await userEvent.keyboard('{Tab}{Enter} {Tab}');
    expect(input('name')).toHaveFocus();
    await userEvent.keyboard('{Shift>}{Tab}{/Shift}{End}{Tab}');
    expect(screen.getByRole('tabpanel', { name: 'Notes' })).toHaveFocus();
    expect([onSubmit.mock.calls, document.querySelector('.is-invalid')]).toEqual([[], null]);
  });

  test('keeps to its own strip in tabs in tabs', async () => {
    showForm([f.tabs([f.tab('Outer', [product]), f.tab('Other', [f.text('x', 'X')])])]);
    tab('Product').focus();
    expect(await walk('{End}', '{ArrowRight}')).toEqual(['Notes', 'Product']);
    tab('Outer').focus();
    expect(await walk('{ArrowRight}')).toEqual(['Other']);
  });

  test('opens and closes a section', async () => {
    showForm([f.section('More', [f.text('a', 'A')])]);
    screen.getByText('More').focus();
    await userEvent.keyboard('{Enter}{Tab}');
    expect(input('a')).toHaveFocus();
    await userEvent.keyboard('{Shift>}{Tab}{/Shift} ');
    expect(input('a').checkVisibility()).toBe(false);
  });
});

const inTab = (nodes) => f.tabs([f.tab('First', [f.content('Text')]), f.tab('Second', nodes)]);
const inSection = (nodes) => f.section('More', nodes);
const inStep = (nodes) => f.steps([f.step('One', [f.content('Text')]), f.step('Two', nodes)]);
const inRow = (nodes) => f.repeat('rows', 'Rows', nodes, { min: 1 });
const inTable = (nodes) => f.table('rows', 'Rows', nodes, { min: 1 });

describe.each([
  ['a tab', [inTab], 'x'],
  ['a section', [inSection], 'x'],
  ['tabs in tabs', [inTab, inTab], 'x'],
  ['a section in a section in a tab', [inTab, inSection, inSection], 'x'],
  ['tabs in a section', [inSection, inTab], 'x'],
  ['tabs in a step', [inStep, inTab], 'x'],
  ['steps in a tab', [inTab, inStep], 'x'],
  ['steps in a section', [inSection, inStep], 'x'],
  ['tabs in a row', [inRow, inTab], 'rows.0.x'],
  ['tabs in a table in a tab', [inTab, inTable, inTab], 'rows.0.x'],
])('a field in %s', (_, layers, path) => {
  function show(options, props?) {
    const [node] = layers.reduceRight(
      (inside, around) => [around(inside)],
      [f.text('x', 'X', options)],
    );
    const definition = f.defineForm([node]);
    const page = {};
    function Page() {
      const form = useBootstrapForm(definition);
      return <BootstrapForm form={form} ref={() => void (page.form = form)} {...props} />;
    }
    loadBootstrap(5);
    render(<Page />);
    expect(input(path).checkVisibility()).toBe(false);
    return page.form;
  }

  async function expectReached() {
    await waitFor(() => expect(input(path)).toHaveFocus());
    expect(screen.queryByRole('alert')).toBeNull();
  }

  test('is reached by a refused submit', async () => {
    void show({ required: true }).submit();
    await expectReached();
  });

  test('is reached by an error from the handler', async () => {
    void show({}, { onSubmit: () => ({ errors: { [path]: 'No.' } }) }).submit();
    await expectReached();
  });

  test('is reached by form.focus', async () => {
    const form = show();
    act(() => form.focus(path));
    await expectReached();
  });

  test('is reached by a link of the summary, after all has been closed again', async () => {
    void show({ required: true }, { errorSummary: true }).submit();
    const link = await screen.findByRole('link', { name: /^X/ });
    await waitFor(() => expect(input(path).checkVisibility()).toBe(true));
    for (const it of screen.queryAllByRole('tab', { name: 'First' })) act(() => it.click());
    for (const it of document.querySelectorAll('details')) it.open = false;
    await userEvent.click(link);
    await expectReached();
  });
});

test.each(VERSIONS)('in version %i, a closed tab has no background of its own', (version) => {
  showForm([product], { version });
  expect(getComputedStyle(tab('Stock')).backgroundColor).toBe('rgba(0, 0, 0, 0)');
});

test('a count that comes as a field is left does not make the click on a tab miss', async () => {
  const tabs = f.tabs([
    f.tab('A', [f.text('a', 'A', { required: true })]),
    f.tab('B', [f.text('b', 'B')]),
  ]);
  showForm([tabs], { validateOn: 'blur' });
  input('a').focus();
  await userEvent.click(tab('B'), { position: { x: 5, y: 10 }, delay: 50 });
  expect(input('b')).toBeVisible();
  expect(await screen.findByRole('tab', { name: 'A (1 error)' })).toBeVisible();
});
