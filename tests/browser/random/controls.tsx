import * as f from 'bootstrap-form-kit';

// One entry a control:
//   make    its function, given a name and options
//   values  what it may hold. The first is refused by a rule, and the last is the empty one if
//           it `canBeEmpty`
//   odd     a default of the wrong shape
//   put     makes its elements show a value, with no event. It gives the one that has changed
//   shown   the value that a person would read off its elements, or `undefined` for nonsense
//   find    its elements, if they are not those that have its path as their name

const items = ['S', 'M', 'L'];
const FILES = ['a.txt', 'b.txt'].map((name) => new File(['1'], name));

const control = (kind, own?) => (name, options) =>
  kind(name, `Label ${name}`, { ...own, ...options });

function typed(kind, values, read = (text) => text, own?) {
  return {
    make: control(kind, own),
    values,
    canBeEmpty: !values.at(-1),
    odd: new Blob(),
    put: ([element], value) => Object.assign(element, { value: value ?? '' }),
    shown: ([{ value }]) => (value ? read(value) : values.at(-1)),
  };
}

function asNumber(text) {
  const number = +text.replaceAll(',', '');
  return Number.isNaN(number) ? undefined : number;
}

function chosen(kind, many, partsOf, flag, own?) {
  return {
    make: control(kind, { items, ...own }),
    values: many ? [['S'], ['M', 'L'], ['L'], []] : ['S', 'M', 'L', null],
    canBeEmpty: true,
    odd: 'XL',
    put(elements, value) {
      const wanted = many ? value : [value ?? ''];
      for (const part of partsOf(elements)) part[flag] = wanted.includes(part.value);
      return elements.find((it) => it.checked) ?? elements[0];
    },
    shown(elements) {
      const values = partsOf(elements).flatMap((it) => (it[flag] && it.value) || []);
      return many ? values : (values[0] ?? null);
    },
  };
}

const options = ([select]) => [...select.options];
const boxes = (elements) => elements;

function attached(kind, many) {
  return {
    make: control(kind),
    values: many ? [[FILES[0]], FILES, []] : [...FILES, null],
    canBeEmpty: true,
    odd: { name: 'no file' },
    put([element], value) {
      const transfer = new DataTransfer();
      for (const file of [value ?? []].flat()) transfer.items.add(file);
      return Object.assign(element, { files: transfer.files });
    },
    shown: ([{ files }]) => (many ? [...files] : (files[0] ?? null)),
  };
}

export const idPart = (path) => `-${path.replaceAll('.', '_-')}`;
const byId = (form, path) => [form.querySelector(`[id$="${idPart(path)}"]`)];

/** The badges or files that are listed beside an input. */
const entriesOf = ({ id, form }) =>
  [...form.querySelectorAll(`[id^="${id}_entry"]`)].map((it) => it.textContent);

/** Without the note on a retired item, and in the case that it has on a page in any language. */
const itemIn = (text) => text.split(' ')[0].toUpperCase();

/** Text that is typed counts as one more entry. */
function badged(kind, own?) {
  return {
    ...chosen(kind, true),
    make: control(kind, own),
    find: byId,
    put: ([element], value) => Object.assign(element, { value: value.at(-1) ?? '' }),
    shown: ([it]) => [...new Set([...entriesOf(it), it.value].filter(Boolean).map(itemIn))],
  };
}

/** A chosen file joins the list, or replaces the only one. */
function listed(kind, many) {
  return {
    ...attached(kind, many),
    find: byId,
    shown([element]) {
      const all = [...entriesOf(element), ...[...element.files].map(({ name }) => name)];
      const names = all.map((name) => name.toLowerCase());
      return many ? [...new Set(names)] : (names.at(-1) ?? null);
    },
  };
}

export const CONTROLS = {
  text: typed(f.text, ['bad', 'Ann', 'Žofie', '']),
  password: typed(f.password, ['bad', ' secret ', '']),
  reveal: typed(f.password, ['bad', ' secret ', ''], undefined, { reveal: true }),
  counter: {
    ...typed(f.text, ['bad', 'Ann', '']),
    make: (name, { rules, ...options }) =>
      control(f.text)(name, { ...options, counter: true, rules: [...rules, f.maxLength(20)] }),
  },
  email: { ...typed(f.email, ['bad@example.com', 'kim@straße.example', '']), odd: [] },
  textarea: typed(f.textarea, ['bad', 'one\ntwo', '']),
  integer: typed(f.integer, [13, -5, 700, null], asNumber),
  number: typed(f.number, [13, -5.5, 0.25, null], asNumber),
  decimals: typed(f.number, [13, -5.5, 0.25, null], asNumber, { decimals: 2 }),
  money: typed(f.money, [13, -5.5, 1234.25, null], asNumber, { currency: 'EUR' }),
  slider: { ...typed(f.slider, [100, 25, 50], asNumber, { step: 25 }), odd: 10 },
  color: typed(f.color, ['#ff0000', '#336699', '#000000']),
  date: typed(f.date, ['2013-01-13', '2024-02-29', null]),
  time: typed(f.time, ['13:13', '08:30', null]),
  dateTime: typed(f.dateTime, ['2013-01-13T13:13', '2024-02-29T08:30', null]),
  hidden: {
    ...typed(f.hidden, ['bad', 'token', '']),
    make: (name, options) => f.hidden(name, options),
  },
  checkbox: {
    make: control(f.checkbox),
    // No rule can refuse the first.
    values: [null, true, false],
    canBeEmpty: true,
    odd: 'f',
    put: ([element], value) => Object.assign(element, { checked: !!value }),
    shown: ([{ checked }]) => checked,
  },
  select: chosen(f.select, false, options, 'selected', { prompt: 'Any' }),
  multiSelect: chosen(f.multiSelect, true, options, 'selected'),
  radioList: chosen(f.radioList, false, boxes, 'checked'),
  checkboxList: chosen(f.checkboxList, true, boxes, 'checked'),
  radioButtons: chosen(f.radioList, false, boxes, 'checked', { buttons: true }),
  checkboxButtons: chosen(f.checkboxList, true, boxes, 'checked', { buttons: true }),
  combobox: { ...typed(f.combobox, [...items, null], itemIn, { items }), odd: 'XL', find: byId },
  multiCombobox: badged(f.multiCombobox, { items }),
  tags: badged(f.tags),
  attachment: listed(f.attachment, false),
  attachments: listed(f.attachments, true),
  upload: attached(f.upload, false),
  multiUpload: attached(f.multiUpload, true),
};
