import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { useAutosave } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import {
  button,
  enter,
  errors,
  press,
  REQUIRED,
  submitForm,
  toggle,
} from '../support/changing-form';
import { edit, gate } from '../support/editing';

const text = (name, options?) => f.text(name, name.toUpperCase(), options);
const check = f.step('Check', [f.review()]);
const openStep = () => screen.getByRole('listitem', { current: 'step' }).textContent;

/** Each label with its answer, or with the answers under it. */
function answersIn(list) {
  return [...list.children].map(({ children: [label, value] }) => {
    const inner = value.querySelector('dl');
    return [label.textContent, inner ? answersIn(inner) : value.textContent];
  });
}

async function review(nodes, record?, props?) {
  edit([f.steps([f.step('One', nodes), check])], record, props);
  await submitForm();
  return answersIn(document.querySelector('dl'));
}

describe('the answers', () => {
  const items = { r: 'Red', b: <b>Blue</b> };
  // prettier-ignore
  test.each([
    ['text', {}, '<b>x</b>', '<b>x</b>'],
    ['text', {}, '', '—'],
    ['email', {}, 'jo@example.com', 'jo@example.com'],
    ['url', {}, 'example.com', 'https://example.com'],
    ['tel', {}, '123', '123'],
    ['search', {}, 'tea', 'tea'],
    ['textarea', {}, 'a\nb', 'a\nb'],
    ['password', {}, 'secret', '••••••••'],
    ['integer', {}, 0, '0'],
    ['number', { suffix: 'kg' }, -1.5, '-1,5 kg'],
    ['slider', {}, 70, '70'],
    ['color', {}, '#ff0000', '#ff0000'],
    ['date', {}, '2025-03-04', '04.03.2025'],
    ['time', {}, '09:05', '09:05'],
    ['dateTime', {}, '2025-03-04T09:05', '04.03.2025, 09:05'],
    ['formattedDate', {}, '2025-03-04', '04.03.2025'],
    ['formattedDateTime', {}, '2025-03-04T09:05', '04.03.2025 09:05'],
    ['checkbox', {}, false, 'Nein'],
    ['select', { items }, 'b', 'Blue'],
    ['radioList', { items }, 'r', 'Red'],
    ['multiSelect', { items }, [], '—'],
    ['checkboxList', { items }, ['r', 'b'], 'Red, Blue'],
    ['upload', {}, new File([''], 'a.png'), 'a.png'],
    ['multiUpload', {}, [new File([''], 'a.png'), new File([''], 'b.png')], 'a.png, b.png'],
    ['custom', { widget: () => null, schema: z.any() }, { from: 1, to: 2 }, '1, 2'],
  ])('of a %s are text (%#)', async (kind, options, x, shown) => {
    expect(await review([f[kind]('x', 'X', options)], { x }, { locale: de })).toEqual([['X', shown]]);
  });

  test('stand under their groups, tabs, sections and rows', async () => {
    const nodes = [
      f.group('Group', [f.row([f.nested('n', [text('a')])])]),
      f.tabs([f.tab('Tab', [f.section('Section', [text('b')])])]),
      f.table('rows', 'Rows', [text('c'), f.repeat('parts', null, [f.text('d', null)])]),
    ];
    expect(
      await review(nodes, { n: { a: '1' }, b: '2', rows: [{ c: '3' }, { parts: [{ d: '4' }] }] }),
    ).toEqual([
      ['Group', [['A', '1']]],
      ['Tab', [['Section', [['B', '2']]]]],
      [
        'Rows (Row 1)',
        [
          ['C', '3'],
          ['parts', '—'],
        ],
      ],
      [
        'Rows (Row 2)',
        [
          ['C', '—'],
          ['parts (Row 1)', [['d', '4']]],
        ],
      ],
    ]);
  });

  test('leave out what is not asked or not sent, but no computed value', async () => {
    const nodes = [
      f.hidden('id'),
      f.content('Text'),
      f.button('go', 'Go'),
      text('a', { disabled: true }),
      text('b', { omitted: true }),
      f.group('Empty', [f.when(f.is('id', 'x'), [text('c')])]),
      f.computed(
        'd',
        'D',
        f.derive([], () => 0.5),
        { omitted: true, format: { style: 'percent' } },
      ),
    ];
    expect(await review(nodes)).toEqual([['D', '50%']]);
  });

  test('cost no work until the review is open', () => {
    const format = vi.fn(String);
    edit([
      f.steps([
        f.step('One', [text('a'), f.computed('b', 'B', f.derive(['a'], String), { format })]),
        check,
      ]),
    ]);
    format.mockClear();
    enter('a', 'x');
    expect(format).toHaveBeenCalledOnce();
  });
});

describe('Change', () => {
  const wizard = (job = text('job')) => [
    f.steps([
      f.step('You', [text('name'), f.checkbox('works', 'Works')]),
      f.step('Home', [text('city', { rules: [f.notEquals(f.ref('name'))] })]),
      f.step('Job', [f.when(f.is('works', true), [job])]),
      f.step('Pets', [text('pet')]),
      check,
      f.step('Pay', [text('card')]),
    ]),
  ];

  async function change(name, nodes = wizard()) {
    const page = edit(nodes, { city: 'Oslo' });
    while (openStep() !== 'Check') await press('Next');
    await press(`Change (${name})`);
    return page;
  }

  async function stops() {
    const seen = [];
    while (seen.at(-1) !== 'Check') seen.push((await press('Next')) ?? openStep());
    return seen;
  }

  test('stands on each earlier step that was not skipped, and returns to the review', async () => {
    await change('You');
    expect(screen.getByText('Step 1 of 5: You')).toHaveFocus();
    enter('name', 'Jo');
    expect(await stops()).toEqual(['Check']);
    const buttons = screen.getAllByRole('button', { name: /Change/ });
    expect(buttons.map((it) => it.ariaLabel)).toEqual(
      ['You', 'Home', 'Pets'].map((it) => `Change (${it})`),
    );
    expect(answersIn(document.querySelector('dl'))[0]).toEqual(['NAME', 'Jo']);
    await press('Next');
    expect(openStep()).toBe('Pay');
  });

  test.each([
    ['a required field', text('job', { required: true, defaultValue: 'Cook' })],
    ['an optional field', text('job')],
    ['an empty list', f.repeat('jobs', 'Jobs', [text('job')])],
  ])('stops at a step that it brings up, with %s', async (_, job) => {
    await change('You', wizard(job));
    toggle('works');
    expect(await stops()).toEqual(['Job', 'Check']);
    await press('Change (You)');
    expect(await stops()).toEqual(['Check']);
  });

  test('stops at a step that it has made invalid', async () => {
    await change('You');
    enter('name', 'Oslo');
    await press('Next');
    expect([openStep(), Object.keys(errors())]).toEqual(['Home', ['city']]);
    enter('city', 'Lund');
    expect(await stops()).toEqual(['Check']);
  });

  test('returns at once on a page that opened at the review', async () => {
    const result = { ok: false, status: 200, input: { __step: 4 } };
    edit(wizard(), undefined, { result });
    await press('Change (You)');
    expect(await stops()).toEqual(['Check']);
  });

  test.each([
    ['Back', () => press('Back')],
    ['a reset', (page) => act(() => page.form.reset())],
  ])('is forgotten after %s', async (_, leave) => {
    await leave(await change('Home'));
    expect(await stops()).toEqual(['Home', 'Pets', 'Check']);
  });

  test('is named by a label that is a component', async () => {
    const Name = () => 'You';
    edit([f.steps([f.step(<Name />, [text('a')]), check])]);
    await press('Next');
    expect(button('Change You')).toBeVisible();
  });
});

test('a finished step in the indicator is a way back, and checks nothing', async () => {
  edit([
    f.steps(['a', 'b', 'c', 'd'].map((it) => f.step(it, [text(it, { required: it === 'c' })]))),
  ]);
  await press('Next');
  await press('Next');
  expect(screen.getAllByRole('link').map((it) => it.textContent)).toEqual(['a', 'b']);
  await act(async () => fireEvent.click(screen.getByRole('link', { name: 'a' })));
  expect([openStep(), screen.queryByText(REQUIRED)]).toEqual(['a', null]);
  await press('Next');
  expect(openStep()).toBe('b');
});

test('a condition may take the steps away while the review is open', async () => {
  const steps = f.steps([f.step('One', [text('a')]), check]);
  const page = edit([f.checkbox('on', 'On'), f.when(f.is('on', true), [steps])], { on: true });
  await press('Next');
  toggle('on');
  expect([document.querySelector('dl'), (await page.save()).values]).toEqual([null, { on: false }]);
});

test('Next waits for an autosave, and is not dropped', async () => {
  const { passed, open } = gate();
  const use = (form) => useAutosave(form, { delay: 0 });
  const page = edit([f.steps([f.step('One', [text('a')]), check])], {}, { use });
  page.onSubmit.mockReturnValue(passed);
  enter('a', 'x');
  await waitFor(() => expect(page.onSubmit).toHaveBeenCalled());
  await press('Next');
  await open();
  expect(answersIn(document.querySelector('dl'))).toEqual([['A', 'x']]);
});

test('a request cannot jump ahead, past the checks of a step', async () => {
  const form = f.defineForm([f.steps([f.step('One', [text('a', { required: true })]), check])]);
  expect((await f.parseForm(form, { __step: '0', __intent: 'step:1:' })).input.__step).toBe(0);
});

test('a plaintext form leaves it out, with a step that holds nothing else', () => {
  edit([f.steps([f.step('One', [text('a')]), check])], undefined, { plaintext: true });
  expect(document.forms[0]).toHaveTextContent(/^OneA—$/);
});

test('outside a step it is explained', () => {
  expect(() => f.defineForm([f.review()])).toThrow('review() belongs inside a step().');
});
