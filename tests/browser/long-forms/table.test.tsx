import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { afterAll, describe, expect, test } from 'vitest';
import { page, server, userEvent } from 'vitest/browser';
import { input } from '../../support/changing-form';
import { loadBootstrap } from '../support/bootstrap';
import { CONTROLS, everyControl, failing, inputsIn, MESSAGE } from '../support/controls';
import { expectAligned, LOOKS, middleOf, rectOf, showForm, VERSIONS } from '../support/page';
import { invoice } from './nodes';

const { width, height } = server.config.browser.viewport;
const table = (nodes, options?) => f.table('r', 'Rows', nodes, { min: 2, ...options });
const texts = (count, options?) =>
  Array.from({ length: count }, (_, at) => f.text(`t${at}`, 'Text', options));
const scroller = () => [...document.querySelectorAll('.table-responsive')].at(-1);

describe.each(VERSIONS)('in a table of Bootstrap %i', (version) => {
  test.each(CONTROLS)(
    '$title is named, edited, copied and refused',
    async ({ make, edit, edited }) => {
      const { form, values } = showForm(
        [table([make('x', 'Column')], { min: 1, duplicable: true })],
        { version },
      );
      edit(inputsIn(form)[0]);
      fireEvent.click(screen.getByRole('button', { name: 'Duplicate (Row 1)' }));
      const [own] = inputsIn(screen.getAllByRole('row')[2]);
      expect(own.closest('td fieldset') ?? own).toHaveAccessibleName('Column (Row 2)');
      const sent = { r: [{ x: edited }, { x: edited }] };
      expect(await values()).toEqual(sent);
      expect(
        (await f.parseForm(f.defineForm([table([make('x', 'X')])]), new FormData(form))).values,
      ).toEqual(sent);
      cleanup();

      await showForm([table([make('x', 'Column', failing)], { min: 1 })], { version }).refuse();
      const message = screen.getByText(MESSAGE);
      expect(message).toBeVisible();
      expect(rectOf(message).right).toBeLessThanOrEqual(rectOf(message.closest('td')).right);
    },
  );
});

test.each(LOOKS)(
  'a row of Bootstrap $version, $mode is one level line, which a message does not move',
  async (look) => {
    const long = 'A message that is a good deal longer than its column is wide.';
    const { refuse } = showForm(
      [
        table([
          f.text('a', 'A', { required: long }),
          f.select('b', 'B', { items: ['S'] }),
          f.checkbox('c', 'C'),
          f.computed(
            'd',
            'D',
            f.derive([], () => 1),
          ),
        ]),
      ],
      look,
    );
    const row = screen.getAllByRole('row')[1];
    const [text, select] = inputsIn(row);
    const { top, height } = rectOf(row.querySelector('button'));
    expectAligned(
      [...[text, select, row.querySelector('output')].map(middleOf), top + height / 2],
      2.5,
    );
    expect(rectOf(row).height).toBeLessThan(rectOf(text).height + 12);
    const { left } = rectOf(select);
    await refuse();
    expect(rectOf(select).left).toBe(left);
  },
);

describe('on a phone', () => {
  afterAll(() => page.viewport(width, height));
  const wide = () =>
    table([...texts(6), f.formattedDate('d', 'Day'), f.upload('u', 'File')], { sortable: true });
  const modal = (form) => (
    <div className="modal d-block">
      <div className="modal-dialog">
        <div className="modal-content">
          <div className="modal-body">{form}</div>
        </div>
      </div>
    </div>
  );
  const places = [
    ['the form', wide()],
    ['a grid cell', f.row([f.cell(6, wide()), f.cell(6, f.text('z', 'Z'))], { breakpoint: null })],
    ['a cell that fills', f.row([wide(), f.text('z', 'Z')])],
    ['a cell as wide as its content', f.row([f.cell('auto', wide())])],
    ['a repeat', f.repeat('outer', 'Outer', [wide()], { min: 1 })],
    ['a table', f.table('outer', 'Outer', [wide()], { min: 1 })],
    [
      'a section in a tab in a step',
      f.steps([f.step('S', [f.tabs([f.tab('T', [f.section('S', [wide()], { open: true })])])])]),
    ],
    ['a modal', wide(), modal],
    ['a flex box', wide(), (form) => <div className="d-flex">{form}</div>],
  ];

  test.each(LOOKS.flatMap((look) => [320, 600].map((pixels) => ({ ...look, pixels }))))(
    'a wide table of Bootstrap $version, $mode scrolls by itself at $pixels px',
    async ({ pixels, ...look }) => {
      await page.viewport(pixels, height);
      loadBootstrap(look.version);
      for (const [name, node, around = (form) => form] of places) {
        render(
          <main className="container-fluid">
            {around(<BootstrapForm form={f.defineForm([node])} {...look} />)}
          </main>,
        );
        const outer = document.querySelector('.modal') ?? document.documentElement;
        expect(outer.scrollWidth, name).toBe(outer.clientWidth);
        expect(scroller().scrollWidth, name).toBeGreaterThan(scroller().clientWidth);
        expect(scroller().clientWidth, name).toBeGreaterThan(100);
        expect(scroller().scrollHeight, name).toBe(scroller().clientHeight);
        cleanup();
      }
    },
  );

  function expectInSight(element) {
    const [view, { left, right }] = [rectOf(scroller()), rectOf(element)];
    expect(Math.min(left - view.left, view.right - right)).toBeGreaterThan(-1);
  }

  test.each([
    [4, false],
    [5, false],
    [5, true],
  ])('the focus brings its cell into sight in version %i, with rtl: %s', async (version, rtl) => {
    await page.viewport(375, height);
    const { refuse } = showForm([table([...texts(4), f.text('x', 'X', { required: true })])], {
      version,
      rtl,
    });
    await refuse();
    await waitFor(() => expect(input('r.0.x')).toHaveFocus());
    expectInSight(input('r.0.x').closest('td'));
    for (const name of ['r.0.t3', 'r.0.t2']) {
      await userEvent.keyboard('{Shift>}{Tab}{/Shift}');
      expectInSight(input(name));
    }
  });

  test('a press on a cut cell moves nothing', async () => {
    await page.viewport(375, height);
    showForm([table([...texts(2), f.checkbox('x', 'X')])]);
    await userEvent.click(input('r.0.x'), { delay: 50 });
    expect([input('r.0.x').checked, scroller().scrollLeft]).toEqual([true, 0]);
  });

  test('a table with no input can be scrolled with the keyboard', async () => {
    await page.viewport(375, height);
    showForm([table(everyControl().slice(0, 5))], { plaintext: true });
    await userEvent.keyboard('{Tab}{ArrowRight}');
    await waitFor(() => expect(scroller().scrollLeft).toBeGreaterThan(0));
  });
});

describe('a paste through the clipboard', () => {
  async function paste(text, path) {
    const { getByRole } = render(<textarea aria-label="Sheet" defaultValue={text} />);
    getByRole('textbox', { name: 'Sheet' }).focus();
    document.activeElement.select();
    await userEvent.copy();
    input(path).focus();
    await userEvent.paste();
  }

  test('fills cells, adds rows and keeps the focus', async () => {
    const { values } = showForm(invoice);
    await paste('A\t2\t€1.50\nB\t1\t4\n', 'items.0.sku');
    expect(input('items.0.sku')).toHaveFocus();
    expect((await values()).total).toBe(7);
  });

  test('of one cell with its line end goes to the caret', async () => {
    showForm(invoice);
    await paste('A\n', 'items.0.sku');
    expect([input('items.0.sku').value, input('items.1.sku')]).toEqual(['A', null]);
  });

  test.each([
    [f.date('x', 'X'), '2025-03-04', '2025-03-04'],
    [f.select('x', 'X', { items: ['S', 'L'] }), 'L', 'L'],
    [f.checkbox('x', 'X'), 'TRUE', true],
  ])('can start at an input that takes no text (%#)', async (control, text, x) => {
    const { values } = showForm([table([control])]);
    await paste(`${text}\n${text}\n`, 'r.0.x');
    expect(await values()).toEqual({ r: [{ x }, { x }] });
  });

  test('tells in sight what it has left out, however long the table gets', async () => {
    showForm([table(texts(1))]);
    await paste('a\tb\n'.repeat(100), 'r.0.t0');
    const { top, bottom } = rectOf(screen.getByRole('alert').parentElement);
    expect([top > innerHeight / 2, bottom <= innerHeight]).toEqual([true, true]);
  });
});
