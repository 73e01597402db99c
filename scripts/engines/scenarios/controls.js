import { createElement } from 'react';
import * as z from 'zod/mini';

const type = (keys) => (visit, name) => visit.type(name, keys);
const focusAndType = (keys) => (visit, name) => visit.focusAndType(name, keys);
const typeAt = (keys) => (visit, label) => visit.typeAt(label, keys);
const attach = (files) => (visit, name) => visit.attachFiles(name, files);
const choose = (files) => (visit, name) => visit.chooseFiles(name, files);

function tick(...values) {
  return async (visit, name) => {
    for (const value of values) await visit.tick(name, value);
  };
}

/** After which parts of a date a person has to move on, because the engine does not. */
const STAYS_AFTER = {
  firefox: () => false,
  chromium: (part) => part.length === 4,
  webkit: () => true,
};

function typeDate(...parts) {
  return (visit, name) => {
    const stays = STAYS_AFTER[visit.engine];
    return visit.focusAndType(
      name,
      parts.map((it) => (stays(it) ? `${it}{ArrowRight}` : it)).join(''),
    );
  };
}

function Counter({ id, value, onChange }) {
  const onClick = () => onChange({ count: (value?.count ?? 0) + 1 });
  return createElement('button', { id, type: 'button', onClick }, 'Count');
}

const items = ['S', 'M', 'L'];
const stored = { id: 1, name: 'old.pdf', url: '/old.pdf' };
const letter = { name: 'letter.txt', text: 'Dear Kim,\r\nhello.\n' };
const menu = { name: 'menü 2.txt', text: 'Käse' };

/**
 * One entry for each export of src/controls/index.ts, under its name.
 *
 * - `options` are given to `f[kind](kind, label, options)`. `define(f)` replaces that call.
 * - `enter(visit, name)` does what a person does, if anything. Dates are typed as in American English.
 * - `value` is what `onSubmit` and `parseForm` must then give.
 * - `needsScript` leaves the control out of the page that has no JavaScript.
 */
export const controls = {
  text: { enter: type(' Zoë & Jo+x{Backspace} '), value: 'Zoë & Jo+' },
  password: { enter: type(' pa55 Word%'), value: ' pa55 Word%' },
  email: { enter: type('kim@example.com'), value: 'kim@example.com' },
  url: { enter: type('example.com/a?b=1'), value: 'https://example.com/a?b=1' },
  tel: { enter: type('+1 555 0100'), value: '+1 555 0100' },
  search: { enter: type('tea'), value: 'tea' },
  textarea: { enter: type('one{Enter}two '), value: 'one\ntwo ' },
  hidden: { define: (f) => f.hidden('hidden', { defaultValue: 'a&b' }), value: 'a&b' },
  integer: { enter: type('-42'), value: -42 },
  number: { enter: type('1,5'), value: 1.5 },
  money: { options: { currency: 'EUR', as: 'string' }, enter: type('1234,5'), value: '1234.50' },
  slider: { options: { step: 25 }, enter: focusAndType('{ArrowRight}{ArrowRight}'), value: 50 },
  color: {
    // No driver reaches the picker, which is a window of its own. These are the events it sends.
    enter: (visit, name) => visit.setByScript(name, '#336699', ['input', 'change']),
    value: '#336699',
  },
  date: { enter: typeDate('12', '31', '2024'), value: '2024-12-31' },
  time: { enter: typeDate('11', '59', 'P'), value: '23:59' },
  dateTime: { enter: typeDate('12', '31', '2024', '11', '59', 'P'), value: '2024-12-31T23:59' },
  formattedDate: { enter: type('31.12.2024'), value: '2024-12-31' },
  formattedDateTime: { enter: type('31.12.2024 23:59'), value: '2024-12-31T23:59' },
  checkbox: { enter: (visit, name) => visit.tick(name), value: true },
  select: { options: { items: [10, 25, 50] }, enter: focusAndType('2'), value: 25 },
  multiSelect: {
    options: { items },
    enter: focusAndType('{End}{Shift+ArrowUp}'),
    value: ['M', 'L'],
  },
  radioList: { options: { items }, enter: tick('S', 'M'), value: 'M' },
  checkboxList: { options: { items }, enter: tick('L', 'S'), value: ['S', 'L'] },
  combobox: {
    options: { items: { 1: 'Malmö', 2: 'Oslo' } },
    enter: typeAt('malmo{Tab}'),
    value: '1',
  },
  multiCombobox: {
    options: { items, defaultValue: ['L'] },
    enter: typeAt('s{Tab}'),
    value: ['L', 'S'],
  },
  tags: { enter: typeAt('a, b,a,c d'), value: ['a', 'b', 'c d'] },
  attachment: { options: { defaultValue: stored }, enter: attach([letter]), value: letter },
  attachments: {
    options: { defaultValue: [stored] },
    enter: attach([letter, menu]),
    value: [stored, letter, menu],
  },
  upload: { enter: choose([letter]), value: letter },
  multiUpload: { enter: choose([letter, menu]), value: [letter, menu] },
  custom: {
    options: { widget: Counter, schema: z.object({ count: z.number() }) },
    enter: (visit) => visit.clickButton('Count'),
    value: { count: 1 },
    needsScript: true,
  },
};
