import { checkboxList, multiSelect, radioList, select } from '../../controls/choice/choice.js';
import { itemsOf } from '../../controls/choice/items.js';
import {
  comboboxControl,
  listedSupply,
  multiComboboxControl,
} from '../../controls/combobox/control.js';
import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import type { ControlNode } from '../../model/control-node.js';
import { isObject, own, toArray } from '../../model/data.js';
import { isTypedText } from '../../model/entries.js';
import { seal } from '../../model/infer.js';
import type { Item, Items, ItemValue } from '../../model/items.js';
import { comparableText } from '../../model/json-text.js';
import { rankIn } from '../hints.js';
import { asText, listOf, orElse, stringOf } from '../json.js';
import type { Subject } from '../part.js';
import type { Choice } from '../schema/shape.js';
import { phrased } from '../texts.js';
import { maker } from './codec.js';
import type { Codec, Factory } from './codec.js';

/** More items than this are hard to scan. */
const LONG_LIST = 20;

/** A schema lists its items, so the code that asks a server for them is left out. */
function withListed(control: typeof comboboxControl): Factory {
  return (name, label, options) =>
    seal(control(listedSupply(name, own(options, 'items') as Items), name, label, options));
}

const combobox = /* @__PURE__ */ withListed(comboboxControl);
const multiCombobox = /* @__PURE__ */ withListed(multiComboboxControl);

/** The control for a choice among some items, where the app names none. */
function controlFor(count: number, many: boolean): unknown {
  if (count > LONG_LIST) return many ? multiCombobox : combobox;
  return many ? checkboxList : select;
}

const NAMED = {
  one: { select, radioList, combobox },
  many: { multiSelect, checkboxList, multiCombobox },
};

function labelOf(value: unknown): Text {
  if (typeof value === 'boolean') return phrased(value ? phrases.yes : phrases.no);
  if (value === null) return phrased(phrases.typeNull);
  const names = ['title', 'label', 'name'].map((key) => stringOf(own(value, key)));
  return names.find(Boolean) ?? (asText(value) || '""');
}

/** With the names and the order of the `uiSchema`. */
function arranged(choices: readonly Choice[], { hints }: Subject): Choice[] {
  const names = hints['enumNames'];
  const rank = rankIn(listOf(hints['enumOrder']).map(asText));
  return choices
    .map(({ value, title }, at) => ({
      value,
      title: stringOf(own(names, Array.isArray(names) ? `${at}` : asText(value))) ?? title,
    }))
    .sort((a, b) => rank(asText(a.value)) - rank(asText(b.value)));
}

/** An object is the value of another field with the same name, and no choice that was ever offered. */
function withoutObjects(node: ControlNode): ControlNode {
  const isPlain = (it: unknown): boolean => !isObject(it) || (!!node.entries && isTypedText(it));
  const plain = (value: unknown): unknown[] => toArray(value).filter(isPlain);
  return {
    ...node,
    write: (value, spelling) =>
      node.write(node.shape === 'choices' ? plain(value) : plain(value)[0], spelling),
    listItems: (field) => itemsOf(field).filter(({ key, wording }) => key || !wording),
  };
}

/** One of some values, or with `many` a list of them. A blank control stands for an untitled `null`. */
export function choiceCodec(
  choices: readonly Choice[],
  subject: Subject,
  kind: string | undefined,
  many = false,
): Codec {
  const tokens = new Map<string, ItemValue>();
  const values = new Map<string, unknown>();

  /** A value is its own item, unless a page could not post it or tell it from another. */
  function tokenOf(value: unknown): ItemValue {
    const known = tokens.get(comparableText(value));
    if (known !== undefined) return known;
    const isPlain = value !== null && !isObject(value) && /^[^\0\r\n]+$/.test(`${value}`);
    let token = isPlain ? (value as ItemValue) : comparableText(value);
    while (values.has(`${token}`)) token = `${token}'`;
    return token;
  }

  const items = arranged(choices, subject).flatMap(({ value, title }): Item[] => {
    if (tokens.has(comparableText(value)) || (value === null && !title && !many)) return [];
    const token = tokenOf(value);
    tokens.set(comparableText(value), token);
    values.set(`${token}`, value);
    return [{ value: token, label: title ?? labelOf(value) }];
  });

  /** What is not among the choices was stored, or is an item that the app has added. */
  const valueOf = (token: unknown, stored: readonly unknown[]): unknown =>
    orElse(
      values.get(`${token}`),
      orElse(
        stored.find((it) => tokenOf(it) === token),
        token,
      ),
    );

  const factory = own(many ? NAMED.many : NAMED.one, kind ?? '') ?? controlFor(items.length, many);
  const { need, nullable, hints } = subject;
  const mayBeBlank = (need !== 'always' || nullable) && !tokens.has('null');
  const prompt = stringOf(hints['placeholder']) ?? (mayBeBlank ? '' : undefined);
  const make: Codec['make'] = (...given) =>
    withoutObjects(maker(factory, { items, prompt, inline: hints['inline'] === true })(...given));
  if (!many) {
    return {
      make,
      show: (value) => (value === null && !tokens.has('null') ? null : tokenOf(value)),
      take: (held, start) => valueOf(held, start === undefined ? [] : [start]),
    };
  }
  return {
    make,
    empty: [],
    show: (list) => listOf(list).map(tokenOf),
    take(held, start) {
      const stored = listOf(start);
      // What stays chosen keeps its order.
      const rank = rankIn(stored.map((it) => `${tokenOf(it)}`));
      const chosen = listOf(held).toSorted((a, b) => rank(`${a}`) - rank(`${b}`));
      return chosen.map((token) => valueOf(token, stored));
    },
  };
}
