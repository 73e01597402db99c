import { cleanup, render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { afterAll, describe, expect, test } from 'vitest';
import { page, server } from 'vitest/browser';
import { input } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';
import { expectAligned, middleOf, rectOf, showForm, VERSIONS } from './support/page';

const { width, height } = server.config.browser.viewport;
afterAll(() => page.viewport(width, height));

function textRectOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return rectOf(range);
}

describe.each(VERSIONS)('Bootstrap %i, a grid side by side', (version) => {
  const show = (nodes, options?) =>
    showForm(nodes, { version, renderer: f.createRenderer({ mode: 'side-by-side', ...options }) })
      .form;

  const LABELS = [
    'City',
    'Municipality',
    'Tax identification number',
    'Umsatzsteueridentifikationsnummer',
  ];
  const grid = [3, 4, 6, { md: 4 }].map((span, row) =>
    f.row([
      ...LABELS.map((label, at) => f.cell(span, f.text(`t${row}${at}`, label, { required: true }))),
      f.cell(span, f.radioList(`r${row}`, LABELS[2], { items: ['Yes'] })),
    ]),
  );

  test.each([375, 600, 768, 1000, 1400])(
    'at %i px, no label runs under an input or out of its cell',
    async (pixels) => {
      await page.viewport(pixels, height);
      for (const options of [
        {},
        { columns: 2 },
        { columns: [4, 6] },
        { breakpoint: 'lg' },
        { breakpoint: null },
      ]) {
        const form = show(grid, options);
        const labels = form.querySelectorAll('.col-form-label');
        expect(labels).toHaveLength(20);
        for (const label of labels) {
          const [text, cell] = [textRectOf(label), rectOf(label.parentElement.parentElement)];
          const box = rectOf(label.nextElementSibling.firstElementChild);
          const about = `${label.textContent} ${JSON.stringify(options)}`;
          expect(text.right <= box.left || text.bottom <= box.top, about).toBe(true);
          expect(Math.max(text.right, box.right), about).toBeLessThanOrEqual(cell.right + 0.5);
          expect(box.width, about).toBeGreaterThan(Math.min(130, cell.width * 0.55));
        }
        expect(document.documentElement.scrollWidth).toBe(document.documentElement.clientWidth);
        cleanup();
      }
    },
  );

  test('where there is room, a long label wraps, and the columns are kept', async () => {
    await page.viewport(1200, height);
    const fields = [
      f.text('a', 'Name'),
      f.text('b', 'The name of the contact person'),
      f.checkbox('c', 'Agree'),
    ];
    show([f.row([f.cell(6, fields)])], { columns: [3, 6] });
    const pair = rectOf(input('a').closest('.row'));
    const column = rectOf(input('a').parentElement);
    expectAligned(['a', 'b', 'c'].map((name) => rectOf(input(name)).left));
    expectAligned([column.left, pair.left + pair.width / 4]);
    expectAligned([column.width, pair.width / 2]);
    expectAligned([middleOf(screen.getByText('Name')), middleOf(input('a'))], 2);
  });

  test.each([
    [{ breakpoint: 'lg' }, 900],
    [{ columns: [12, 12] }, 1200],
  ])('with %j, a label stands above its input at %i px', async (options, pixels) => {
    await page.viewport(pixels, height);
    show([f.row([f.cell(6, f.text('a', 'A')), f.cell('auto', f.text('b', 'B'))])], options);
    for (const name of ['a', 'b'])
      expect(rectOf(input(name).labels[0]).bottom).toBeLessThanOrEqual(rectOf(input(name)).top);
  });

  test('a cell as wide as its content holds its label, input or button on one line', async () => {
    await page.viewport(1000, height);
    const form = show([
      f.row([
        f.text('a', 'A'),
        f.cell('auto', f.text('b', 'Postcode')),
        f.cell('auto', f.submit('c', 'Go')),
      ]),
    ]);
    expectAligned(
      [input('a'), screen.getByText('Postcode'), input('b'), input('c')].map(middleOf),
      2,
    );
    expectAligned([form, input('c')].map((it) => rectOf(it).right));
  });
});

describe.each(VERSIONS)('Bootstrap %i, an inline form in a navbar', (version) => {
  test.each([600, 1200])(
    'is level with the brand, in the middle of the bar, at %i px',
    async (pixels) => {
      await page.viewport(pixels, height);
      loadBootstrap(version);
      const form = f.defineForm([
        f.search('q', 'Search', { hideLabel: true }),
        f.checkbox('all', 'All'),
        f.submit('go', 'Go'),
      ]);
      render(
        <nav className="navbar navbar-expand-sm navbar-light bg-light">
          <div className="container-fluid">
            <a className="navbar-brand">Brand</a>
            <BootstrapForm form={form} version={version} mode="inline" />
          </div>
        </nav>,
      );
      const bar = rectOf(screen.getByRole('navigation'));
      const parts = [input('q'), ...['Brand', 'All', 'Go'].map((text) => screen.getByText(text))];
      expectAligned([bar.top + bar.height / 2, ...parts.map(middleOf)], 2);
    },
  );
});
