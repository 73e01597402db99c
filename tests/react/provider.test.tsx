import { render, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { cs } from 'bootstrap-form-kit/locales';
import { BootstrapForm, FormKitProvider } from 'bootstrap-form-kit/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { enter, input } from '../support/changing-form';

const form = f.defineForm([
  f.text('name', 'Name'),
  f.number('price', 'Price', { defaultValue: 1.5 }),
  f.select('size', 'Size', { items: ['s'] }),
]);
const four = f.createRenderer({ version: 4, config: { input: { classAdd: 'house' } } });
const outer = { renderer: four, locale: cs, translate: (text) => `${text}!` };
const named = (title) => (props) => <output id={props.id} title={title} />;

function nest(outside, inside, props = {}) {
  return (
    <FormKitProvider {...outside}>
      <FormKitProvider {...inside}>
        <BootstrapForm form={form} {...props} />
      </FormKitProvider>
    </FormKitProvider>
  );
}

const seen = () => [
  input('size').className,
  input('price').value,
  input('name').labels[0].textContent,
];

it.each([
  ['the outer provider', {}, {}, ['custom-select house', '1,5', 'Name!']],
  ['an inner renderer', { renderer: f.createRenderer() }, {}, ['form-select', '1,5', 'Name!']],
  ['an inner translate', { translate: () => 'Inner' }, {}, ['custom-select house', '1,5', 'Inner']],
  [
    'its own renderer',
    { renderer: four },
    { renderer: f.createRenderer() },
    ['form-select', '1,5', 'Name!'],
  ],
  ['its own version, with the config', {}, { version: 5 }, ['form-select house', '1,5', 'Name!']],
])('a form follows %s', (_, inside, props, expected) => {
  render(nest(outer, inside, props));
  expect(seen()).toEqual(expected);
});

it('merges widgets by kind, and takes undefined for the built-in input', () => {
  const widgets = { text: named('outer'), number: named('outer'), select: named('outer') };
  render(nest({ widgets }, { widgets: { number: named('inner'), select: undefined } }));
  expect(screen.getByLabelText('Name').title).toBe('outer');
  expect(screen.getByLabelText('Price').title).toBe('inner');
  expect(screen.getByLabelText('Size')).toHaveRole('combobox');
});

it("prefers a control's own widget", () => {
  const own = f.defineForm([f.text('name', 'Name', { widget: named('own') })]);
  render(nest({ widgets: { text: named('app') } }, {}, { form: own }));
  expect(screen.getByLabelText('Name').title).toBe('own');
});

it('keeps what was typed, and the focus, when the renderer changes', () => {
  const { rerender } = render(nest({}, {}));
  enter('name', 'Jo');
  input('name').focus();
  rerender(nest({ renderer: four }, {}));
  expect(input('name')).toHaveClass('house');
  expect(input('name')).toHaveValue('Jo');
  expect(input('name')).toHaveFocus();
});

it('draws one definition in two versions, on one page and on a server', () => {
  const page = (
    <>
      {nest(outer, {})}
      <BootstrapForm form={form} />
    </>
  );
  const server = document.createElement('div');
  server.innerHTML = renderToString(page);
  for (const root of [server, render(page).container]) {
    const classes = [...root.querySelectorAll('select')].map((it) => it.className);
    expect(classes).toEqual(['custom-select house', 'form-select']);
  }
});
