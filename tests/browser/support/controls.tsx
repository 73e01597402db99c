import { fireEvent, within } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { z } from 'zod/mini';

const type = (value) => (input) => fireEvent.input(input, { target: { value } });
const click = (input) => fireEvent.click(input);
const tickBlue = (input) => click(within(input.form).getByLabelText('Blue'));

function chooseBlue(select) {
  within(select).getByText('Blue').selected = true;
  fireEvent.change(select);
}

const stored = { id: 1, name: 'stored.txt', url: '/files/1', size: 1200 };
const uploaded = { id: 2, name: 'second.txt' };
const first = new File(['1'], 'first.txt');
const second = new File(['2'], 'second.txt');

function attach(input) {
  const transfer = new DataTransfer();
  transfer.items.add(second);
  input.files = transfer.files;
  fireEvent.change(input);
}

function Widget({ id, value, onChange, invalid, describedBy, disabled, className }) {
  return (
    <input
      {...{ id, disabled, className, type: 'text', value: value ?? '' }}
      aria-invalid={invalid || undefined}
      aria-describedby={describedBy}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

const items = { r: 'Red', b: 'Blue' };
const groups = { Warm: { r: 'Red' }, Cold: { b: 'Blue' } };
const remote = { search: async () => items, lookup: async () => items };
const addons = { prefix: 'from', suffix: 'to' };
const button = { suffix: f.button('go', 'Go') };
const counter = { counter: true, rules: [f.maxLength(5)] };
const moment = '2024-02-01T07:30:15.000Z';
const custom = { widget: Widget, schema: z.string() };

/** Every control and variant: its function, its options, a default, an edit, and the edited value. */
// prettier-ignore
export const CONTROLS = Object.entries({
  'text':                [f.text, {}, 'a', type(' b '), 'b'],
  'text, add-ons':       [f.text, addons, 'a', type('b'), 'b'],
  'text, button':        [f.text, button, 'a', type('b'), 'b'],
  'text, large':         [f.text, { size: 'lg', ...addons }, 'a', type('b'), 'b'],
  'text, hidden label':  [f.text, { hideLabel: true }, 'a', type('b'), 'b'],
  'text, widget':        [f.text, { widget: Widget }, 'a', type('b'), 'b'],
  'password':            [f.password, {}, 'a', type(' b '), ' b '],
  'password, reveal':    [f.password, { reveal: true }, 'a', type('b'), 'b'],
  'email':               [f.email, {}, 'a@example.com', type('b@example.com'), 'b@example.com'],
  'url':                 [f.url, {}, 'https://example.com', type('example.org'), 'https://example.org'],
  'tel':                 [f.tel, {}, '123', type('456'), '456'],
  'search':              [f.search, {}, 'a', type('b'), 'b'],
  'textarea':            [f.textarea, { rows: 2 }, 'a', type('b\nc'), 'b\nc'],
  'textarea, add-ons':   [f.textarea, addons, 'a', type('b'), 'b'],
  'textarea, counter':   [f.textarea, counter, 'a', type('b'), 'b'],
  'integer':             [f.integer, {}, 0, type('-12'), -12],
  'number':              [f.number, {}, 1.5, type('1,234.5'), 1234.5],
  'number, decimals':    [f.number, { decimals: 1 }, 1, type('1,234.5'), 1234.5],
  'money':               [f.money, { currency: 'EUR' }, 1.5, type('€1,234.5'), 1234.5],
  'money, exact':        [f.money, { currency: 'EUR', as: 'string' }, '1.50', type('2'), '2.00'],
  'slider':              [f.slider, {}, 10, type('70'), 70],
  'color':               [f.color, {}, '#336699', type('#ff0000'), '#ff0000'],
  'date':                [f.date, {}, '2024-02-01', type('2024-12-31'), '2024-12-31'],
  'time':                [f.time, {}, '08:30', type('23:59'), '23:59'],
  'time, seconds':       [f.time, { withSeconds: true }, '08:30:15', type('23:59:01'), '23:59:01'],
  'dateTime':            [f.dateTime, {}, '2024-02-01T08:30', type('2024-12-31T23:59'), '2024-12-31T23:59'],
  'dateTime, zone':      [f.dateTime, { timeZone: 'Europe/Prague' }, moment, type('2024-12-31T23:59'), '2024-12-31T22:59:00.000Z'],
  'formattedDate':       [f.formattedDate, {}, '2024-02-01', type('31.12.2024'), '2024-12-31'],
  'formattedDate, bare': [f.formattedDate, { picker: false }, '2024-02-01', type('2.1.2024'), '2024-01-02'],
  'formattedDateTime':   [f.formattedDateTime, {}, '2024-02-01T08:30', type('2.1.2024 9:05'), '2024-01-02T09:05'],
  'checkbox':            [f.checkbox, {}, true, click, false],
  'checkbox, hidden':    [f.checkbox, { hideLabel: true }, true, click, false],
  'switch':              [f.checkbox, { switch: true }, true, click, false],
  'select':              [f.select, { items, prompt: 'Choose' }, 'r', chooseBlue, 'b'],
  'select, groups':      [f.select, { items: groups }, 'r', chooseBlue, 'b'],
  'select, small':       [f.select, { items, size: 'sm', ...addons }, 'r', chooseBlue, 'b'],
  'multiSelect':         [f.multiSelect, { items }, ['r'], chooseBlue, ['r', 'b']],
  'radioList':           [f.radioList, { items }, 'r', tickBlue, 'b'],
  'radioList, inline':   [f.radioList, { items, inline: true }, 'r', tickBlue, 'b'],
  'radioList, hidden':   [f.radioList, { items, hideLabel: true }, 'r', tickBlue, 'b'],
  'radioList, buttons':  [f.radioList, { items, buttons: true }, 'r', tickBlue, 'b'],
  'checkboxList':        [f.checkboxList, { items }, ['r'], tickBlue, ['r', 'b']],
  'checkboxList, inline':[f.checkboxList, { items, inline: true }, ['r'], tickBlue, ['r', 'b']],
  'checkboxList, buttons':[f.checkboxList, { items, buttons: true }, ['r'], tickBlue, ['r', 'b']],
  'combobox':            [f.combobox, { items }, 'r', type('blue'), 'b'],
  'combobox, small':     [f.combobox, { items: groups, size: 'sm', ...addons }, 'r', type('Blue'), 'b'],
  'combobox, search':    [f.combobox, remote, 'r', type('Blue'), 'b'],
  'multiCombobox':       [f.multiCombobox, { items }, ['r'], type('Blue'), ['r', 'b']],
  'tags':                [f.tags, {}, ['a'], type('b, c'), ['a', 'b', 'c']],
  'tags, suggestions':   [f.tags, { suggestions: ['blue'], ...addons }, ['a'], type('b'), ['a', 'b']],
  'upload':              [f.upload, {}, first, attach, second],
  'upload, add-ons':     [f.upload, { buttonCaption: 'Attach', ...addons }, first, attach, second],
  'multiUpload':         [f.multiUpload, {}, [first], attach, [second]],
  'attachment, upload':  [f.attachment, { upload: async () => uploaded }, stored, attach, uploaded],
  'attachments, no upload': [f.attachments, { size: 'sm' }, [stored], attach, [stored, second]],
  'custom':              [f.custom, custom, 'a', type('b'), 'b'],
}).map(([title, [kind, own, defaultValue, edit, edited]]) => ({
  title,
  defaultValue,
  edit,
  edited,
  make: (name, label, options) => kind(name, label, { ...own, defaultValue, ...options, rules: [own.rules ?? [], options?.rules ?? []].flat() }),
}));

export const MESSAGE = 'This will not do.';

/** Options that make any filled control fail. */
export const failing = { rules: [f.check(() => MESSAGE)] };

/** One of each, labelled with its title. */
export function everyControl(options = {}) {
  return CONTROLS.map(({ make, title }, index) => make(`field${index}`, title, options));
}

/** The inputs that a person can see or tab to. */
export function inputsIn(root) {
  return [...root.querySelectorAll('input:not([type=hidden], [aria-hidden]), select, textarea')];
}
