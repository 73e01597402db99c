// Seeded random edits: of a page, as a person makes them, and of a document.
import { isRecord } from './oracle.js';

export function seeded(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const NUMBERS = ['', '0', '1', '3', '-2', '2.5', '42', '100000'];
const WORDS = ['a', 'name', ' two  words ', 'Žluť', 'jo@example.com', 'postgres://db/x', '10Gi'];
const TEXTS = {
  date: ['', '2024-02-29', '1999-12-31'],
  time: ['', '09:30', '23:59:30'],
  'datetime-local': ['', '2024-02-29T09:30'],
  color: ['#336699'],
  range: NUMBERS.slice(1),
  json: ['', '1', 'null', '"a"', '[]', '["a"]', '{}', '{"a": [true]}'],
  number: NUMBERS,
  text: [...NUMBERS, ...WORDS, ...WORDS],
};

/** Readable text for an input, so that only the schema can have something against it. */
function textFor(input, chance) {
  const isJson = input.className.includes('monospace');
  const isNumber = input.dir === 'ltr' && input.inputMode !== 'email' && !TEXTS[input.type];
  const kind = isJson
    ? 'json'
    : isNumber || input.getAttribute('inputmode')?.match(/^[nd]/)
      ? 'number'
      : input.type;
  return chance.pick(TEXTS[kind] ?? TEXTS.text);
}

export function editControl(element, chance) {
  const { Event } = element.ownerDocument.defaultView;
  if (element.matches('button, [type=checkbox], [type=radio], [role=combobox]'))
    return element.click();
  if (element.options) chance.pick([...element.options]).selected = true;
  else element.value = textFor(element, chance);
  element.dispatchEvent(new Event(element.options ? 'change' : 'input', { bubbles: true }));
}

/** All that a person can type into, choose from or press, but for Submit. */
export function controlsOf(form) {
  const all = form.querySelectorAll('input, select, textarea, button[name=__intent]');
  return [...all].filter(
    (it) => it.type !== 'hidden' && it.value !== 'enter' && !it.disabled && !it.readOnly,
  );
}

const VALUES = [
  null,
  true,
  false,
  0,
  -1,
  2.5,
  1e6,
  '',
  ' a ',
  'a\r\nb',
  'x',
  [],
  ['a'],
  {},
  { a: 1 },
];

/** A copy of a document with one value replaced, removed or added. */
export function mutated(document, chance) {
  const keys = typeof document === 'object' && document ? Object.keys(document) : [];
  const key = chance.pick(keys);
  const act = chance.below(8);
  if (Array.isArray(document) && key !== undefined) {
    if (act === 0) return document.toSpliced(key, 1);
    return act === 1
      ? [...document, document[key]]
      : document.with(key, mutated(document[key], chance));
  }
  if (!isRecord(document)) return chance.pick(VALUES);
  if (key === undefined || act === 0) return { ...document, 'added key': chance.pick(VALUES) };
  const { [key]: value, ...others } = document;
  return act === 1 ? others : { ...document, [key]: mutated(value, chance) };
}
