import { cleanup, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { formParts } from 'bootstrap-form-kit/react';
import { Fragment } from 'react';
import { describe, expect, test } from 'vitest';
import { labelled } from '../support/changing-form';
import { CONTROLS, everyControl, failing, inputsIn, MESSAGE } from './support/controls';
import { htmlErrors } from './support/html';
import {
  axeViolations,
  classesIn,
  expectAligned,
  LOOKS,
  middleOf,
  MODES,
  rectOf,
  showForm,
  VERSIONS,
} from './support/page';

const items = ['Red', 'Blue'];

describe('the elements are those of Bootstrap’s documentation', () => {
  const text = () => f.text('a', 'A', { description: 'Help' });
  const toggle = f.checkbox('a', 'A', { switch: true });
  // prettier-ignore
  const parts = [
    ['text', text(), '.form-group > label:not([class]) + .form-control', '.mb-3 > .form-label + .form-control'],
    ['description', text(), 'input + small.form-text.text-muted', 'input + div.form-text'],
    ['select', f.select('a', 'A', { items }), 'select[class=custom-select]', 'select[class=form-select]'],
    ['checkbox', f.checkbox('a', 'A'), '.custom-control.custom-checkbox > .custom-control-input + .custom-control-label', '.form-check > .form-check-input + .form-check-label'],
    ['radio', f.radioList('a', 'A', { items }), '.custom-control.custom-radio > [type=radio]', '.form-check > [type=radio]'],
    ['switch', toggle, '.custom-control.custom-switch > [role=switch]', '.form-check.form-switch > [role=switch]'],
    ['slider', f.slider('a', 'A'), '[class=custom-range]', '[class=form-range]'],
    ['upload', f.upload('a', 'A'), '.custom-file > .custom-file-input + .custom-file-label', '[type=file].form-control'],
    ['add-on', f.text('a', 'A', { prefix: '@' }), '.input-group > .input-group-prepend > .input-group-text', '.input-group > .input-group-text'],
    ['grid', f.row([f.cell(6, text()), f.cell('auto', null), f.cell('fill', null)]), '.form-row > .col-sm-6 + .col-auto + .col', '.row > .col-sm-6 + .col-auto + .col'],
  ];

  test.each(
    VERSIONS.flatMap((version) =>
      parts.map(([name, node, ...selectors]) => ({
        version,
        name,
        node,
        selector: selectors[version - 4],
      })),
    ),
  )('Bootstrap $version: $name', ({ version, node, selector }) => {
    expect(showForm([node], { version }).form.querySelector(selector)).not.toBeNull();
  });

  test.each(VERSIONS)('Bootstrap %i: side by side', (version) => {
    const { form } = showForm([text()], { version, mode: 'side-by-side' });
    expect(
      form.querySelector('.row > .col-sm-3.col-form-label + .col-sm-9 > input'),
    ).not.toBeNull();
  });

  test.each(VERSIONS)('Bootstrap %i: form-inline is for version 4 alone', (version) => {
    const { form } = showForm([text()], { version, mode: 'inline' });
    expect(form.matches('.form-inline')).toBe(version === 4);
  });
});

describe('structure', () => {
  test('a group with nothing to see draws nothing', () => {
    const groups = [f.group('Empty', [f.group('Inner', [])]), f.group('Unseen', [f.hidden('id')])];
    expect(showForm(groups).form.querySelector('fieldset, legend')).toBeNull();
  });

  test('a row in a group is drawn once, in the order written', () => {
    const row = f.row([f.cell(6, f.text('b', 'B')), f.cell(6, f.text('c', 'C'))]);
    const { form } = showForm([f.group('Group', [f.text('a', 'A'), row]), f.text('d', 'D')]);
    expect(inputsIn(form).map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd']);
  });

  test.each([
    [f.text('a', 'A'), 'application/x-www-form-urlencoded'],
    [f.nested('deep', [f.upload('a', 'A')]), 'multipart/form-data'],
    [f.repeat('rows', 'Rows', [f.multiUpload('a', 'A')]), 'multipart/form-data'],
  ])('an upload anywhere sets enctype (%#)', (node, enctype) => {
    expect(showForm([node]).form.enctype).toBe(enctype);
  });

  test('a GET form keeps the query of its action, but for its own names', () => {
    const action = '/search?tag=a&tag=b+c&q=old#top';
    const { form } = showForm([f.search('q', 'Q', { defaultValue: 'new' })], {
      action,
      method: 'get',
    });
    expect(`${new URLSearchParams(new FormData(form))}`).toBe('q=new&tag=a&tag=b+c');
  });
});

describe.each(LOOKS)('Bootstrap $version, $mode', (look) => {
  const corners = (element) => {
    const style = getComputedStyle(element);
    return [style.borderTopLeftRadius, style.borderTopRightRadius].map((it) => it !== '0px');
  };

  test('input groups are rounded at their ends alone, with and without a message', async () => {
    const required = true;
    const { form, refuse } = showForm(
      [
        f.text('a', 'A', { required, prefix: '@', description: 'Help' }),
        f.text('b', 'B', { required, suffix: f.button('go', 'Go') }),
        f.select('c', 'C', { required, items, prefix: '<', suffix: '>' }),
        f.formattedDate('d', 'D', { required }),
        f.formattedDate('e', 'E', { required, suffix: 'UTC' }),
        f.upload('f', 'F', { required, prefix: '@', buttonCaption: 'Attach' }),
      ],
      look,
    );
    const painted = '.input-group-text, .btn, .form-control, select, .custom-file-label';
    const check = () => {
      const groups = form.querySelectorAll('.input-group');
      expect(groups).toHaveLength(6);
      for (const group of groups) {
        const pieces = [...group.querySelectorAll(painted)];
        expect(pieces.map(corners)).toEqual(
          pieces.map((_, at) => [at === 0, at === pieces.length - 1]),
        );
        expectAligned(pieces.map((piece) => rectOf(piece).top));
      }
    };
    check();
    await refuse();
    check();
  });

  test('a manual layout shows each message once, wherever it stands', async () => {
    const { Input, Feedback } = formParts(f.defineForm([]));
    const children = CONTROLS.map((_, index) => (
      <Fragment key={index}>
        <Feedback name={`field${index}`} />
        <div>
          <Input name={`field${index}`} />
        </div>
      </Fragment>
    ));
    await showForm(everyControl(failing), { ...look, children }).refuse();
    const messages = screen.getAllByText(MESSAGE);
    expect(messages).toHaveLength(CONTROLS.length);
    for (const message of messages) expect(message).toBeVisible();
  });

  test('a colour is a swatch: neither a bar nor a sliver', async () => {
    const { refuse } = showForm([f.color('a', 'A', failing)], look);
    const check = () => {
      const { paddingLeft, paddingRight } = getComputedStyle(labelled('A'));
      const { width } = rectOf(labelled('A'));
      expect(width).toBeLessThan(100);
      expect(width - parseFloat(paddingLeft) - parseFloat(paddingRight)).toBeGreaterThan(24);
    };
    check();
    await refuse();
    check();
  });

  test('a size changes the height of an input and of its add-ons', () => {
    const kinds = [f.text, f.select, f.date, f.formattedDate, f.color];
    const sizes = ['sm', undefined, 'lg'];
    const { form } = showForm(
      sizes.flatMap((size) => [
        ...kinds.map((kind, at) => kind(`${size}${at}`, 'A', { size, items })),
        f.text(`${size}Group`, 'A', { size, prefix: '@', suffix: f.button(`${size}Go`, 'Go') }),
        f.upload(`${size}File`, 'A', { size, suffix: 'PDF' }),
      ]),
      look,
    );
    for (const name of [...kinds.keys(), 'Group']) {
      const [small, usual, large] = sizes.map(
        (size) => rectOf(form.elements[`${size}${name}`]).height,
      );
      expect(small).toBeLessThan(usual);
      expect(large).toBeGreaterThan(usual);
    }
    for (const group of form.querySelectorAll('.input-group')) {
      expectAligned([...group.children].map((piece) => rectOf(piece).height));
    }
  });

  test('buttons on one line keep their own sizes, with space between them', () => {
    showForm(
      [f.buttons([f.submit('a', 'A', { size: 'lg' }), f.reset('b', 'B', { size: 'sm' })])],
      look,
    );
    const [large, small] = screen.getAllByRole('button').map(rectOf);
    expect(small.height).toBeLessThan(large.height);
    expect(small.left - large.right).toBeGreaterThan(4);
  });

  test('hideLabel hides the text and not the input', () => {
    const hideLabel = true;
    showForm(
      [
        f.text('a', 'Text', { hideLabel }),
        f.checkbox('b', 'Box', { hideLabel }),
        f.radioList('c', 'List', { hideLabel, items }),
      ],
      look,
    );
    for (const text of ['Text', 'Box', 'List']) {
      expect(getComputedStyle(screen.getByText(text)).clip).toBe('rect(0px, 0px, 0px, 0px)');
    }
    // Bootstrap 4 paints the box on its label.
    expect(getComputedStyle(labelled('Box').labels[0]).clip).toBe('auto');
    expect(screen.getByRole('group', { name: 'List' })).toBeVisible();
  });

  test('plaintext shows the values as text, and nothing to edit or press', () => {
    const { form } = showForm(
      [
        f.number('a', 'Price', { defaultValue: 12.5, suffix: '€' }),
        f.password('b', 'Password', { defaultValue: 'secret' }),
        f.checkbox('c', 'News', { defaultValue: true }),
        f.checkboxList('d', 'Colours', {
          items: { r: 'Red', b: 'Blue' },
          defaultValue: ['r', 'b'],
        }),
        f.formattedDate('e', 'Born', { defaultValue: '2024-02-01' }),
        f.textarea('f', 'Notes', { defaultValue: 'one\ntwo' }),
        f.text('g', 'Empty', { required: true }),
        f.buttons([f.submit('send', 'Send')]),
      ],
      { ...look, plaintext: true },
    );
    const values = [...form.querySelectorAll('.form-control-plaintext')];
    expect(values.map((it) => it.innerText)).toEqual([
      '12.5 €',
      '••••••••',
      'Yes',
      'Red, Blue',
      '1.2.2024',
      'one\ntwo',
      '—',
    ]);
    expect([...inputsIn(form), ...form.querySelectorAll('button')]).toEqual([]);
    expect(form.outerHTML).not.toMatch(/secret|\*/);
    const label = screen.getByText('News');
    if (look.mode === 'vertical') expect(middleOf(label)).toBeLessThan(rectOf(values[2]).top);
    else expectAligned([middleOf(label), middleOf(values[2])]);
  });
});

describe('floating labels', () => {
  const renderer = f.createRenderer({ floatingLabels: true });
  const cannotFloat = /slider|color|checkbox|switch|List|multi|upload|custom|widget|hidden/;

  test('float in every input that can hold one, and every message is visible', async () => {
    const { form, refuse } = showForm(everyControl(failing), { renderer });
    await refuse();
    const floating = [...form.querySelectorAll('.form-floating > label')];
    expect(floating.map((label) => label.textContent)).toEqual(
      CONTROLS.map(({ title }) => title).filter((title) => !cannotFloat.test(title)),
    );
    for (const label of floating) expectAligned([label.offsetTop, label.control.offsetTop]);
    const messages = screen.getAllByText(MESSAGE);
    expect(messages).toHaveLength(CONTROLS.length);
    for (const message of messages) expect(message).toBeVisible();
    expect(await htmlErrors(form.outerHTML)).toEqual([]);
    expect(await axeViolations(form, 5)).toEqual([]);
  });

  test('rest in an empty input and rise above a value', () => {
    showForm([f.text('a', 'Empty'), f.text('b', 'Filled', { defaultValue: 'x' })], { renderer });
    const risen = (text) => getComputedStyle(screen.getByText(text)).transform !== 'none';
    expect([risen('Empty'), risen('Filled')]).toEqual([false, true]);
  });

  test('fit between add-ons', async () => {
    const nodes = [f.text('a', 'A', { prefix: '@', required: true }), f.formattedDate('b', 'B')];
    await showForm(nodes, { renderer }).refuse();
    const [a, b] = screen.getAllByRole('textbox');
    expect(getComputedStyle(a)).toMatchObject({
      borderTopLeftRadius: '0px',
      borderTopRightRadius: '6px',
    });
    expect(getComputedStyle(b)).toMatchObject({
      borderTopLeftRadius: '6px',
      borderTopRightRadius: '0px',
    });
    expectAligned([a, screen.getByText('@')].map((it) => rectOf(it).height));
  });

  test('leave a textarea its rows', () => {
    showForm([f.textarea('a', 'A', { rows: 5 })], { renderer });
    expect(rectOf(labelled('A')).height).toBeGreaterThan(5 * 20);
  });

  test.each([{ version: 4 }, { mode: 'side-by-side' }, { mode: 'inline' }])(
    'have no effect with %o',
    (props) => {
      const { form } = showForm([f.text('a', 'A')], { renderer, ...props });
      expect(classesIn(form)).not.toContain('form-floating');
    },
  );
});

describe.each(MODES)('Bootstrap 5, %s', (mode) => {
  test('the dark theme reaches every control', async () => {
    const nodes = [...everyControl({ ...failing, description: 'Help' }), f.submit('send', 'Send')];
    const { form, refuse } = showForm(nodes, { mode, errorSummary: true });
    await refuse();
    expect(classesIn(form).filter((name) => /white|black|light|dark/.test(name))).toEqual([]);
    document.documentElement.dataset.bsTheme = 'dark';
    const violations = await axeViolations(form, 5);
    delete document.documentElement.dataset.bsTheme;
    expect(violations).toEqual([]);
  });

  test('a right-to-left page is the mirror image', async () => {
    async function distances(rtl) {
      const nodes = [...everyControl({ ...failing, required: true }), f.submit('send', 'Send')];
      const { form, refuse } = showForm(nodes, { mode, rtl });
      await refuse();
      const edge = rtl ? 'right' : 'left';
      const parts = [
        ...inputsIn(form),
        ...form.querySelectorAll('button, .invalid-feedback, .input-group-text'),
      ];
      const result = parts.map((part) => Math.abs(rectOf(part)[edge] - rectOf(form)[edge]));
      cleanup();
      return result;
    }
    const [ltr, rtl] = [await distances(false), await distances(true)];
    ltr.forEach((distance, index) => expectAligned([distance, rtl[index]]));
  });
});
