import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { formParts } from 'bootstrap-form-kit/react';
import { describe, expect, it } from 'vitest';
import { showForm, VERSIONS } from './support/page';

const required = 'Missing.';
const nodes = [
  f.text('text', 'Text', { required }),
  f.text('group', 'Group', { required, suffix: '€' }),
  f.select('select', 'Select', { required, items: ['a'] }),
  f.checkbox('check', 'Check', { required }),
  f.radioList('list', 'List', { required, items: ['a'] }),
  f.upload('file', 'File', { required }),
  f.text('widget', 'Widget', { required, widget: ({ id }) => <input id={id} /> }),
];
const NAMES = ['text', 'group', 'select', 'check', 'list', 'file', 'widget'] as const;
const { Input, Feedback } = formParts(f.defineForm(nodes));

const contained = (slot) => ({
  renderer: f.createRenderer({ config: { [slot]: { container: { container: {} } } } }),
});

describe.each(VERSIONS)('in version %s, every error is visible', (version) => {
  it.each([
    ['with containers around the input', contained('input')],
    ['with containers around the feedback', contained('feedback')],
    ['with containers around the error', contained('feedbackInvalid')],
    [
      'in a manual layout',
      {
        children: NAMES.map((name) => (
          <div key={name}>
            <Feedback name={name} />
            <Input name={name} />
          </div>
        )),
      },
    ],
  ])('%s', async (_, props) => {
    await showForm(nodes, { version, ...props }).refuse();
    expect(screen.getAllByText(required).map((it) => it.checkVisibility())).toEqual(
      NAMES.map(() => true),
    );
  });
});

it("posts a widget's password and file, and a field that the layout leaves out", async () => {
  const file = new File(['a'], 'a.txt');
  const giving = (value) => (props) => (
    <button type="button" onClick={() => props.onChange(value)} />
  );
  const all = [
    f.password('secret', 'Secret', { widget: giving('hunter2') }),
    f.upload('file', 'File', { widget: giving(file) }),
    f.text('left', 'Left out', { defaultValue: 'kept' }),
  ];
  const { Fields } = formParts(f.defineForm(all));
  const { form } = showForm(all, { children: <Fields except={['left']} /> });
  for (const button of screen.getAllByRole('button')) await act(async () => button.click());
  expect([...new FormData(form)]).toEqual([
    ['secret', 'hunter2'],
    ['file', file],
    ['left', 'kept'],
  ]);
  expect(form.outerHTML).not.toContain('hunter2');
});
