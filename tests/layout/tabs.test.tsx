import { act, fireEvent, screen, within } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { formParts } from 'bootstrap-form-kit/react';
import { describe, expect, test } from 'vitest';
import { enter, input, press, submitForm, toggle } from '../support/changing-form';
import { edit } from '../support/editing';

const required = true;
const text = (name, options?) => f.text(name, name, options);
const tabOf = (name, options?) => f.tab(name.toUpperCase(), [text(name, options)]);
const three = (options?) => f.tabs([tabOf('a'), tabOf('b', options), tabOf('c', options)]);

const names = (state?) => screen.queryAllByRole('tab', state).map((it) => it.textContent);
const open = () => names({ selected: true });
const choose = (name) => fireEvent.click(screen.getByRole('tab', { name }));

test('one panel shows, named by its tab, and the others keep and send their input', async () => {
  const page = edit([three()]);
  enter('a', 'typed');
  choose('B');
  const panel = screen.getByRole('tabpanel', { name: 'B' });
  expect(screen.getByRole('tab', { selected: true })).toHaveAttribute('aria-controls', panel.id);
  expect(screen.getAllByRole('tab').map((it) => it.tabIndex)).toEqual([-1, 0, -1]);
  expect(input('a')).not.toBeVisible();
  const values = { a: 'typed', b: '', c: '' };
  expect([(await page.save()).values, (await page.post()).values]).toEqual([values, values]);
  expect(open()).toEqual(['B']);
});

test('options reach the box, the strip and the panel', () => {
  const about = f.tab('A', [text('a')], { description: 'Help', className: 'own' });
  edit([f.tabs([about], { className: 'box', attributes: { 'aria-label': 'Product' } })]);
  expect(screen.getByRole('tablist', { name: 'Product' }).parentElement).toHaveClass('box');
  expect(screen.getByRole('tabpanel')).toHaveClass('own');
  expect(screen.getByRole('tabpanel')).toHaveAccessibleDescription('Help');
});

test('anything but a tab is explained', () => {
  expect(() => f.tabs([text('a')])).toThrow('tabs() holds tab() nodes only');
});

describe('errors', () => {
  test('are counted on their tabs until they are corrected', async () => {
    const rows = f.repeat('rows', 'Rows', [text('x', { required })], { min: 2 });
    await edit([f.tabs([tabOf('a'), f.tab('B', [rows, f.hidden('id', { required })])])]).save();
    expect(screen.getByRole('tab', { selected: true })).toHaveAccessibleName('B (2 errors)');
    enter('rows.0.x', 'x');
    expect(screen.getByRole('tab', { selected: true })).toHaveAccessibleName('B (1 error)');
    enter('rows.1.x', 'x');
    expect(open()).toEqual(['B']);
  });

  test('are counted in the language of the form', async () => {
    await edit([three({ required })], undefined, { locale: de }).save();
    expect(screen.getByRole('tab', { name: 'C (1 Fehler)' })).toBeVisible();
  });

  test('in a closed tab do not join the form errors', async () => {
    await edit([three({ required })]).save();
    expect([input('b') === document.activeElement, screen.queryByRole('alert')]).toEqual([
      true,
      null,
    ]);
  });

  const errors = { c: 'Taken.' };
  test.each([
    ['a handler', (page) => page.onSubmit.mockReturnValue({ errors }) && page.save()],
    ['setErrors', (page) => act(() => page.form.setErrors({ errors }))],
    ['a result', (page) => page.update({ result: { ok: false, errors, status: 422 } })],
  ])('from %s open their tab', async (_, refuse) => {
    await refuse(edit([three()]));
    expect(screen.getByText('Taken.')).toBeVisible();
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('of a field that a manual layout draws elsewhere are not counted', async () => {
    const { Fields, Pair } = formParts(f.defineForm([]));
    const children = [<Pair key="1" name="b" />, <Fields key="2" except={['b']} />];
    const tabs = f.tabs([f.tab('A', [text('a'), text('b', { required })])]);
    await edit([tabs], undefined, { children }).save();
    expect(names()).toEqual(['A']);
  });
});

describe('a tab with nothing to show', () => {
  const optional = (nodes = [text('b', { required })]) => [
    f.checkbox('more', 'More'),
    f.tabs([f.tab('B', [f.when(f.is('more', true), nodes)]), tabOf('c'), false]),
  ];

  test('is left out, and does not take over when it comes', async () => {
    const page = edit(optional());
    expect([names(), (await page.save()).values]).toEqual([['C'], { more: false, c: '' }]);
    toggle('more');
    expect([names(), open()]).toEqual([['B', 'C'], ['C']]);
  });

  test('gives way to another while it is open', () => {
    edit(optional(), { more: true });
    toggle('more');
    expect(open()).toEqual(['C']);
  });

  test.each([true, false])(
    'still posts its hidden inputs with groupHidden: %s',
    async (groupHidden) => {
      const unseen = (name) => f.tab(name, [f.hidden(name, { defaultValue: '1' }), false]);
      const renderer = f.createRenderer({ groupHidden });
      edit([f.tabs([unseen('x'), tabOf('a')]), f.tabs([unseen('y')])], undefined, { renderer });
      expect(screen.getAllByRole('tablist')).toHaveLength(1);
      expect([names(), input('x').value, input('y').value]).toEqual([['A'], '1', '1']);
    },
  );
});

test('the open tab stays open when a new definition adds or drops one before it', () => {
  const nodes = (isAdmin) => [
    f.tabs([
      isAdmin && tabOf('a'),
      tabOf('b'),
      f.tab('C', [f.group('G', [f.when(f.is('b', null), [text('c')])])]),
    ]),
  ];
  const page = edit(nodes(false));
  choose('C');
  page.redefine(nodes(true));
  expect(open()).toEqual(['C']);
  choose('B');
  page.redefine(nodes(false));
  expect(open()).toEqual(['B']);
});

test('a panel with no input is a stop for the Tab key', () => {
  const length = f.computed(
    'n',
    'N',
    f.derive(['a'], (a) => a.length),
  );
  const page = edit([f.tabs([tabOf('a'), f.tab('B', [f.content('Text'), length])])]);
  const stops = () => screen.getAllByRole('tabpanel', { hidden: true }).map((it) => it.tabIndex);
  expect(stops()).toEqual([-1, 0]);
  page.update({ disabled: true });
  expect(stops()).toEqual([0, 0]);
});

test('a plaintext form shows every panel under its name', () => {
  edit([three()], { c: 'saved' }, { plaintext: true });
  expect(names()).toEqual([]);
  expect(within(screen.getByRole('group', { name: 'C' })).getByText('saved')).toBeVisible();
});

test('each row has its own open tab, which moves with it', async () => {
  edit([f.repeat('rows', 'Rows', [three()], { min: 2, sortable: true })]);
  fireEvent.click(screen.getAllByRole('tab', { name: 'C' })[1]);
  await press('Move up (Row 2)');
  expect(open()).toEqual(['C', 'A']);
});

test.each([
  ['tab', (steps) => f.tabs([tabOf('a'), f.tab('B', [steps])])],
  ['section', (steps) => f.group(null, [text('a'), f.section('B', [steps])])],
])('Enter does not pass a step in a closed %s, but shows it', async (_, around) => {
  edit([around(f.steps([f.step('One', [text('one')]), f.step('Two', [text('two')])]))]);
  await submitForm();
  expect(input('one')).toBeVisible();
  expect(input('one')).toHaveFocus();
  await submitForm();
  expect(input('two')).toBeVisible();
});
