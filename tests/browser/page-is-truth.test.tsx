import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm, useDraft } from 'bootstrap-form-kit/react';
import { createRef, useImperativeHandle } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box, input } from '../support/changing-form';
import { rectOf, showForm } from './support/page';

const items = ['S', 'M', 'L'];
const item = (value) => document.querySelector(`input[value=${value}]`);
const files = (...list) => {
  const transfer = new DataTransfer();
  for (const file of list) transfer.items.add(file);
  return transfer.files;
};
const file = new File(['1'], 'a.txt');

describe.each([
  [
    'a select',
    f.select('x', 'X', { items, defaultValue: 'S' }),
    () => (input('x').value = 'L'),
    'L',
  ],
  [
    'a list box',
    f.multiSelect('x', 'X', { items, defaultValue: ['S'] }),
    () => (input('x').options[2].selected = true),
    ['S', 'L'],
  ],
  [
    'a radio',
    f.radioList('x', 'X', { items, defaultValue: 'S' }),
    () => (item('L').checked = true),
    'L',
  ],
  [
    'an unticked radio',
    f.radioList('x', 'X', { items, defaultValue: 'S' }),
    () => (item('S').checked = false),
    null,
  ],
  [
    'boxes',
    f.checkboxList('x', 'X', { items, defaultValue: ['S'] }),
    () => items.forEach((it) => (item(it).checked = it !== 'S')),
    ['M', 'L'],
  ],
  [
    'a checkbox',
    f.checkbox('x', 'X', { defaultValue: true }),
    () => (input('x').checked = false),
    false,
  ],
  [
    'a hidden input',
    f.hidden('x', { defaultValue: 'old' }),
    () => (input('x').value = 'token'),
    'token',
  ],
  ['a slider', f.slider('x', 'X'), () => (input('x').value = '70'), 70],
  ['an upload', f.upload('x', 'X'), () => (input('x').files = files(file)), file],
])('%s that a script changes with no event', (_, control, change, expected) => {
  const definition = f.defineForm([control, f.text('other', 'Other')]);
  const handle = createRef();
  function Page(props) {
    const form = useBootstrapForm(definition);
    useImperativeHandle(handle, () => form);
    return <BootstrapForm form={form} {...props} />;
  }

  test('is submitted as it is shown', async () => {
    const { values } = showForm([control]);
    change();
    expect((await values()).x).toEqual(expected);
  });

  test.each([
    ['nothing else', () => {}],
    ['a redraw', (rerender) => rerender(<Page translate={(text) => text} />)],
    ['a change of another field', () => act(() => handle.current.setValues({ other: 'a' }))],
    [
      'a change through react-hook-form',
      () => act(() => handle.current.hookForm.setValue('other', 'a')),
    ],
    ['new defaults', (rerender) => rerender(<Page defaultValues={{ other: 'a' }} />)],
  ])('is in getValues and in the post after %s', async (_, disturb) => {
    const { rerender } = render(<Page />);
    change();
    disturb(rerender);
    await act(async () => expect(handle.current.getValues().x).toEqual(expected));
    const { values } = await f.parseForm(definition, new FormData(document.forms[0]));
    expect(values.x).toEqual(expected);
  });
});

test('what a browser restores after Back brings up its fields', async () => {
  showForm([f.checkbox('ship', 'Ship'), f.when(f.is('ship', true), [f.text('street', 'Street')])]);
  input('ship').checked = true;
  dispatchEvent(new Event('pageshow'));
  expect(await screen.findByLabelText('Street')).toBeVisible();
});

test('a change that jQuery triggers brings up its fields', async () => {
  showForm([f.checkbox('ship', 'Ship'), f.when(f.is('ship', true), [f.text('street', 'Street')])]);
  input('ship').checked = true;
  // jQuery sends no event. It calls the handler properties on the way up.
  act(() => {
    for (let it = input('ship'); it; it = it.parentNode) it.onchange?.({ type: 'change' });
  });
  expect(box('Street')).toBeVisible();
});

test('an international e-mail address stays as typed, with its keyboard and autofill', async () => {
  const { values } = showForm([f.email('mail', 'E-mail')]);
  await userEvent.fill(box('E-mail'), 'kim@straße.example');
  expect(await values()).toEqual({ mail: 'kim@straße.example' });
  expect([box('E-mail').inputMode, box('E-mail').autocomplete]).toEqual(['email', 'email']);
});

test('an input keeps its name whatever its attributes say', async () => {
  const nodes = [f.text('a', 'A', { defaultValue: 'x', attributes: { name: 'b' } })];
  const { form } = showForm(nodes);
  expect((await f.parseForm(f.defineForm(nodes), new FormData(form))).values).toEqual({ a: 'x' });
  expect(form.acceptCharset).toBe('UTF-8');
});

test('a Blob as the default of an upload is shown and sent as a file', async () => {
  const { values } = showForm([f.upload('a', 'A'), f.multiUpload('b', 'B')], {
    defaultValues: { a: new Blob(['sound']), b: [{ name: 'no file' }, 'a.png'] },
  });
  const { a, b } = await values();
  expect([await a.text(), b]).toEqual(['sound', []]);
  expect(input('a').files[0]).toBe(a);
});

test('a form in an iframe sends each file that is chosen, and focuses its errors', async () => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const inner = frame.contentWindow;
  const form = f.defineForm([f.upload('file', 'File', { required: true })]);
  const onSubmit = vi.fn();
  const { unmount } = render(
    createPortal(<BootstrapForm form={form} onSubmit={onSubmit} />, inner.document.body),
  );
  const upload = inner.document.querySelector('input');
  upload.form.requestSubmit();
  await waitFor(() => expect(inner.document.activeElement).toBe(upload));
  for (const name of ['a.txt', 'b.txt']) {
    upload.files = files(new inner.File(['1'], name));
    fireEvent.change(upload);
    upload.form.requestSubmit();
    await waitFor(() => expect(onSubmit.mock.lastCall[0].file.name).toBe(name));
  }
  unmount();
  frame.remove();
});

test.each([false, true])(
  'a minus stays in front on a right-to-left page, plaintext: %s',
  (plaintext) => {
    const { form } = showForm([f.number('n', 'N', { defaultValue: -5.5 })], {
      rtl: true,
      plaintext,
    });
    const holder = plaintext ? screen.getByText('-5.5') : form.querySelector('[name=n]');
    expect(getComputedStyle(holder).direction).toBe('ltr');
  },
);

test('a floating label between add-ons fills its line in Bootstrap 5.0', async () => {
  const { default: css } = await import('bootstrap50/dist/css/bootstrap.css?raw');
  const renderer = f.createRenderer({ floatingLabels: true });
  const { form } = showForm([f.text('a', 'A', { prefix: '@' })], { renderer });
  [...document.querySelectorAll('style')].find((it) =>
    it.textContent.includes('Bootstrap'),
  ).textContent = css;
  expect(rectOf(input('a')).right).toBeCloseTo(rectOf(form).right, 0);
});

test.each([
  [f.slider('x', 'X', { step: 25 }), 10, 0],
  [f.slider('x', 'X', { step: 25 }), 40, 50],
  [f.slider('x', 'X', { step: 30 }), 500, 90],
  [f.slider('x', 'X', { max: 1, step: 0.1 }), 0.31, 0.3],
  [f.slider('x', 'X', { min: 5 }), 'many', 5],
  [f.color('x', 'X'), 'red', '#000000'],
  [f.date('x', 'X'), '2023-02-29', null],
  [f.time('x', 'X'), 'noon', null],
])(
  'a default that its input cannot show is sent as it is shown: %#',
  async (control, x, expected) => {
    const { values, onSubmit } = showForm([control], { defaultValues: { x } });
    expect(await values()).toEqual({ x: expected });
    expect(input('x').value).toBe(String(expected ?? ''));
    expect(onSubmit.mock.lastCall[1].changes).toEqual({});
  },
);

describe('a slider that cannot stand where it is put', () => {
  const definition = f.defineForm([f.slider('x', 'X', { step: 25 })]);
  const handle = createRef();
  function Page({ draft = null, ...props }) {
    const form = useBootstrapForm(definition);
    useDraft(form, 'key', { storage: { getItem: () => draft, setItem() {}, removeItem() {} } });
    useImperativeHandle(handle, () => form);
    return <BootstrapForm form={form} {...props} />;
  }

  test.each([
    ['setValue', {}, (form) => form.setValue('x', 40)],
    ['react-hook-form', {}, (form) => form.hookForm.setValue('x', 40)],
    ['a draft', { draft: '{"version":1,"fields":{"x":"40"}}' }, () => {}],
  ])('by %s is sent as it is shown', async (_, props, put) => {
    const onSubmit = vi.fn();
    render(<Page {...props} onSubmit={onSubmit} />);
    act(() => put(handle.current));
    await act(() => handle.current.submit());
    expect([input('x').value, onSubmit.mock.lastCall?.[0]]).toEqual(['50', { x: 50 }]);
  });
});
