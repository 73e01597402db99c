import { cleanup, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { page, server } from 'vitest/browser';
import { labelled } from '../support/changing-form';
import { everyControl, failing, inputsIn } from './support/controls';
import { expectAligned, LOOKS, middleOf, MODES, rectOf, showForm, VERSIONS } from './support/page';

const items = ['Red', 'Blue'];
const text = (content) => screen.getByText(content);

describe.each(VERSIONS)('Bootstrap %i, side by side', (version) => {
  const look = { version, mode: 'side-by-side' };

  test('checkboxes, buttons and unlabelled inputs line up with the other inputs', () => {
    const { form } = showForm(
      [
        f.text('a', 'Text'),
        f.text('b', null),
        f.text('c', 'Hidden', { hideLabel: true }),
        f.checkbox('d', 'Checkbox'),
        f.checkbox('e', 'Switch', { switch: true }),
        f.radioList('f', 'Radios', { items }),
        f.checkboxList('g', null, { items }),
        f.radioList('h', 'Hidden list', { items, hideLabel: true }),
        f.group('Group', [f.upload('i', 'Upload'), f.slider('j', 'Slider')]),
        f.submit('send', 'Send'),
        f.buttons([f.reset('clear', 'Clear')]),
      ],
      look,
    );
    const parts = [...inputsIn(form), ...screen.getAllByRole('button')];
    expectAligned(parts.map((part) => rectOf(part).left));
    expect(rectOf(labelled('Text')).left).toBeGreaterThan(rectOf(form).width / 4);
  });

  test('offset: false puts them under the labels', () => {
    const offset = false;
    const { form } = showForm(
      [
        f.checkbox('a', 'A', { offset }),
        f.submit('b', 'B', { offset }),
        f.buttons([f.reset('c', 'C', { offset })]),
      ],
      look,
    );
    expectAligned([form, labelled('A'), text('B'), text('C')].map((part) => rectOf(part).left));
  });

  test.each([undefined, 'sm', 'lg'])(
    'a label is level with its input or first item, in size %s',
    (size) => {
      showForm(
        [
          f.text('a', 'Text', { size, description: 'Help' }),
          f.select('b', 'Select', { size, items }),
          f.slider('c', 'Slider', { size }),
          f.upload('d', 'Upload', { size }),
          f.radioList('e', 'List', { size, items }),
        ],
        look,
      );
      for (const label of ['Text', 'Select', 'Slider', 'Upload']) {
        expectAligned([middleOf(text(label)), middleOf(labelled(label))], 2);
      }
      expectAligned([middleOf(text('List')), middleOf(labelled('Red').labels[0])]);
    },
  );
});

describe.each(VERSIONS)('Bootstrap %i, inline', (version) => {
  test('everything shares one line, spaced, and errors leave it level', async () => {
    const { refuse } = showForm(
      [
        f.text('a', 'Name', { ...failing, defaultValue: 'x', description: 'Help' }),
        f.select('b', 'Size', { items: ['S'] }),
        f.checkbox('c', 'Agree', { ...failing, defaultValue: true }),
        f.radioList('d', 'Colour', { ...failing, items, defaultValue: 'Red' }),
        f.content('or'),
        f.submit('send', 'Send'),
      ],
      { version, mode: 'inline' },
    );
    const parts = [
      text('Name'),
      labelled('Name'),
      text('Size'),
      labelled('Size'),
      ...['Agree', 'Colour', 'Red', 'Blue', 'or', 'Send'].map(text),
    ];
    const before = parts.map(middleOf);
    expectAligned(before);
    parts.slice(1).forEach((part, at) => {
      expect(rectOf(part).left - rectOf(parts[at]).right).toBeGreaterThanOrEqual(4);
    });
    await refuse();
    expect(parts.map(middleOf)).toEqual(before);
  });
});

describe.each(LOOKS)('in a form of Bootstrap $version, $mode', ({ version, mode: outer }) => {
  const controls = (mode) => [
    f.text('a', 'Text', { mode, prefix: '@', required: true }),
    f.select('b', 'Select', { mode, items: ['S'] }),
    f.radioList('c', 'List', { mode, items, required: true }),
    f.checkbox('d', 'Checkbox', { mode, required: true }),
    f.upload('e', 'Upload', { mode }),
  ];

  /** Where each label and input is, across the page and from the top of its own pair. */
  async function shapeOf(nodes, mode, isLine) {
    const { form, refuse } = showForm(nodes, { version, mode });
    await refuse();
    const shape = [...form.querySelectorAll('label, .input-group-text, input, select')].flatMap(
      (part) => {
        const pair = rectOf(part.closest('.mb-3, .form-group'));
        const { left, top } = rectOf(part);
        const range = document.createRange();
        range.selectNodeContents(part);
        const start = part.matches('label') ? rectOf(range).left : left;
        const end = part.matches('select') && !isLine ? rectOf(part).right : 0;
        return [start - (isLine ? pair.left : 0), end, top - pair.top];
      },
    );
    cleanup();
    return shape;
  }

  test.each(MODES.filter((mode) => mode !== outer))(
    'a control, row or group in %s mode looks as a form in that mode does',
    async (mode) => {
      const isLine = mode === 'inline';
      const expected = await shapeOf(controls(), mode, isLine);
      const ways = [
        controls(mode),
        [f.row([f.cell(12, controls())], { mode })],
        [f.group(null, controls(), { mode })],
      ];
      for (const nodes of ways) {
        const shape = await shapeOf(nodes, outer, isLine);
        // A list's caption may keep a margin of its own.
        expected.forEach((position, at) =>
          expectAligned([position, shape[at]], at % 3 === 2 ? 9 : 1.5),
        );
      }
    },
  );
});

describe('on a narrow screen', () => {
  const { width, height } = server.config.browser.viewport;
  beforeAll(() => page.viewport(320, height));
  afterAll(() => page.viewport(width, height));

  test.each(LOOKS)('nothing of Bootstrap $version, $mode is cut off', async (look) => {
    const label = 'A label that is far too long for a single line of a telephone';
    const nodes = [
      f.group('Group', everyControl({ ...failing, description: 'Help' })),
      f.radioList('many', label, {
        inline: true,
        items: ['Monday', 'Tuesday', 'Wednesday', 'Friday', label],
      }),
      f.buttons(
        ['First', 'Second', 'Third', 'Fourth', 'Fifth'].map((name) => f.button(name, name)),
      ),
    ];
    await showForm(nodes, look).refuse();
    const { scrollWidth, clientWidth } = document.documentElement;
    expect(clientWidth).toBeLessThanOrEqual(320);
    expect(scrollWidth).toBe(clientWidth);
  });

  test.each(LOOKS)('labels and cells of Bootstrap $version, $mode stack', (look) => {
    showForm([f.row([f.cell(6, f.text('a', 'A')), f.cell(6, f.text('b', 'B'))])], look);
    const parts = [text('A'), labelled('A'), text('B'), labelled('B')].map(rectOf);
    parts
      .slice(1)
      .forEach(({ top }, at) => expect(top).toBeGreaterThanOrEqual(parts[at].bottom - 1));
  });

  test.each(VERSIONS)('an inline form of Bootstrap %i gives each field a line', (version) => {
    const nodes = [f.select('a', 'A', { items }), f.checkbox('b', 'B'), f.submit('c', 'C')];
    const { form } = showForm(nodes, { version, mode: 'inline' });
    expectAligned([form, labelled('A'), labelled('B'), text('C')].map((part) => rectOf(part).left));
    expectAligned([form, labelled('A')].map((part) => rectOf(part).right));
  });

  test.each(VERSIONS)('a row of Bootstrap %i with no breakpoint does not stack', (version) => {
    const cells = [f.cell(6, f.text('a', 'A')), f.cell(6, f.text('b', 'B'))];
    showForm([f.row(cells, { breakpoint: null })], { version });
    expect(rectOf(labelled('A')).top).toBe(rectOf(labelled('B')).top);
  });
});
