import { act, cleanup, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, useDraft } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import attachmentManual from '../../docs/attachments.md?raw';
import comboboxManual from '../../docs/combobox.md?raw';
import attachmentSource from '../../src/renderer/features/attachment.ts?raw';
import comboboxSource from '../../src/renderer/features/combobox.ts?raw';
import { labelled, press } from '../support/changing-form';
import { edit } from '../support/editing';
import {
  COUNTRIES,
  drop,
  entries,
  file,
  flush,
  memoryStorage,
  messages,
  people,
  slow,
  textsOf,
} from '../support/picking';

const photo = { id: 1, name: 'me.png', url: '/me.png', size: 5 };
const all = () => [
  f.combobox('one', 'One', { items: COUNTRIES }),
  f.multiCombobox('many', 'Many', people()),
  f.tags('tags', 'Tags'),
  f.attachments('files', 'Files'),
];
const record = { one: 'NO', many: [7, 9], tags: ['a', 'b'], files: [photo] };
const TEXTS = ['Norway', 'Ada Lovelace, Grace Hopper', 'a, b', 'me.png5 bytes'];
const plaintexts = () =>
  [...document.querySelectorAll('.form-control-plaintext')].map((it) => it.textContent);

it('a plaintext form shows labels, and files as links', async () => {
  const page = edit(all(), record, { plaintext: true });
  await flush();
  expect(plaintexts()).toEqual(TEXTS);
  expect([textsOf('link'), textsOf('button')]).toEqual([['me.png'], []]);
  page.refetch({});
  expect(plaintexts()).toEqual(['—', '—', '—', '—']);
});

it('a review shows the same, with the tag that was still typed', async () => {
  edit([f.steps([f.step('First', all()), f.step('Last', [f.review()])])], {
    ...record,
    tags: ['a'],
  });
  labelled('Tags').value = 'b';
  await press('Next');
  expect(textsOf('definition')).toEqual(TEXTS);
});

it('a closed tab opens for unmatched text', async () => {
  const page = edit([f.tabs([f.tab('First', all()), f.tab('Last', [f.text('t', 'T')])])]);
  await user.type(labelled('One'), 'zz');
  await user.click(screen.getByRole('tab', { name: 'Last' }));
  await page.save();
  expect(labelled('One')).toHaveFocus();
});

it('a table takes pasted cells, and a copied row its entries', async () => {
  const many = f.multiCombobox('many', 'Many', { items: COUNTRIES });
  const columns = [f.tags('tags', 'Tags'), f.combobox('who', 'Who', people()), many];
  const page = edit([f.table('rows', 'Rows', columns, { min: 1, duplicable: true })]);
  await user.click(labelled('Tags (Row 1)'));
  await user.paste('a, b\tgrace hopper\tnorway, AT\nc\t\t');
  await press('Duplicate (Row 1)');
  const first = { tags: ['a', 'b'], who: 9, many: ['NO', 'AT'] };
  expect((await page.save()).values.rows).toEqual([
    first,
    first,
    { tags: ['c'], who: null, many: [] },
  ]);
});

it('an action gets the fields that a manual layout draws, and those that it leaves out', async () => {
  const form = f.defineForm(all());
  const { Label, Input } = formParts(form);
  const action = vi.fn();
  const children = [<Label key="a" name="tags" />, <Input key="b" name="tags" />];
  const page = edit(form, record, { children, action });
  await user.type(labelled('Tags'), 'c');
  await page.save();
  const { values } = await f.parseForm(form, action.mock.lastCall[0]);
  expect(values).toEqual({ ...record, tags: ['a', 'b', 'c'] });
});

it('a widget can stand in for an attachment, and its files are uploaded', async () => {
  const widget = ({ onChange }) => (
    <button type="button" onClick={() => onChange(file('a'))}>
      Scan
    </button>
  );
  const page = edit([f.attachment('x', 'X', { widget, upload: async () => photo })]);
  await press('Scan');
  expect((await page.post()).values).toEqual({ x: photo });
});

it('a damaged draft leaves the record as it is', async () => {
  const storage = memoryStorage();
  const fields = { one: ['AT'], many: [{}], tags: 'a', files: ['me.png'] };
  storage.setItem('key', JSON.stringify({ version: 1, fields }));
  const page = edit(all(), record, { use: (form) => useDraft(form, 'key', { storage }) });
  await flush();
  expect(page.form.getValues()).toEqual(record);
});

it('fromZod refuses a file before it is uploaded, and tells of an upload that fails', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const upload = slow();
  const x = z.union(
    [z.file().max(3), z.object({ id: z.number(), name: z.string() })],
    'Give a file.',
  );
  edit(fromZod(z.object({ x }), { fields: { x: { kind: 'attachment', upload } } }));
  await drop(labelled(/^X/), file('big', '', 'large'));
  expect([upload.calls, messages()]).toEqual([[], [expect.stringContaining('too large')]]);
  await drop(labelled(/^X/), file('a'));
  await upload.calls[0].reject();
  expect(messages()).toEqual([expect.stringContaining('could not be uploaded')]);
});

describe.each([
  ['comboboxes', comboboxSource, comboboxManual],
  ['attachments', attachmentSource, attachmentManual],
])('the slots of %s', (_, source, manual) => {
  const slots = [...source.matchAll(/\/\*\* (.*) \*\/\s+(\w+)\?: (\w+);/g)].map(
    ([, tooltip, name]) => ({ name, tooltip }),
  );

  /** Brings every slot onto the page, and gives the classes that were there at some time. */
  async function classesSeen(config) {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const upload = slow();
    const form = f.defineForm([
      f.multiCombobox('a', 'A', {
        items: [{ label: 'All', items: COUNTRIES }],
        defaultValue: ['NO'],
      }),
      f.combobox('b', 'B', { ...people(), search: () => Promise.reject(new Error('Offline')) }),
      f.attachments('c', 'C', { upload, defaultValue: [photo] }),
    ]);
    const page = <BootstrapForm form={form} renderer={f.createRenderer({ config })} />;
    const { container } = render(page);
    let html = renderToString(page);
    await user.type(labelled('A'), '{ArrowDown}');
    html += container.innerHTML;
    await user.type(labelled('B'), 'b');
    await screen.findByText('Try again');
    await drop(labelled('C'), file('a'), file('b'));
    await upload.calls[0].reject();
    act(() => void labelled('C').dispatchEvent(new Event('dragover', { bubbles: true })));
    const unmarked = container.querySelectorAll(
      ':is(.is_comboboxMenu, ul, .is_dropZone) :not([class*=is_])',
    );
    html += container.innerHTML;
    expect(entries()).toContain('me.png');
    cleanup();
    return { classes: html.match(/is_\w+/g), unmarked: [...unmarked] };
  }

  it('are all drawn with their config, and cover every element', async () => {
    const names = [...(comboboxSource + attachmentSource).matchAll(/(\w+)\?: \w+Config;/g)].map(
      ([, name]) => name,
    );
    const { classes, unmarked } = await classesSeen(
      Object.fromEntries(names.map((it) => [it, { classAdd: `is_${it}` }])),
    );
    expect(slots.filter(({ name }) => !classes.includes(`is_${name}`))).toEqual([]);
    expect(unmarked).toEqual([]);
  });

  it('stand in the manual, each with its tooltip', () => {
    const rows = [...manual.split('\n## Slots')[1].matchAll(/^\| `(\w+)` *\| (.*?) *\|$/gm)];
    expect(rows.map(([, name, tooltip]) => ({ name, tooltip }))).toEqual(slots);
  });
});
