import type { ControlField } from '../../engine/field.js';
import * as phrases from '../../i18n/phrases.js';
import { holdsList } from '../../model/control-node.js';
import type { Behaviour, Reading } from '../../model/control-node.js';
import { toArray } from '../../model/data.js';
import type { ListedItem } from '../../model/items.js';
import { canBeChosen } from '../choice/items.js';
import { filterItems, itemNamed, setWording } from './matching.js';
import { chosenValues, typedText } from './source.js';
import type { Source } from './source.js';

/** The items of a combobox that has them all at hand. */
export const listed: Source = {
  offer: (field) => ({ items: filterItems(field, typedText(field)) }),
  typed: (field) => [...toArray(itemNamed(field, field.items, typedText(field)))],
};

function offeredAmong(field: ControlField, keys: readonly string[]): Map<string, ListedItem> {
  const wanted = new Set(keys);
  const offered = field.items.filter((item) => wanted.has(item.key) && canBeChosen(item));
  return new Map(offered.map((item) => [item.key, item]));
}

/** Gives the values in the order in which they were chosen. */
export function readChosen(field: ControlField, source: Source): Reading {
  const text = typedText(field);
  const typed = source.typed(field);
  const keys = [...new Set([...chosenValues(field).map(String), ...typed.map((it) => it.key)])];
  const offered = offeredAmong(field, keys);
  if (offered.size < keys.length) return { issue: { phrase: phrases.notOffered } };
  const values = keys.map((key) => offered.get(key)?.value);
  return {
    // It stays during a search, so that what follows the chosen items does not come and go.
    value: keys.length && holdsList(field.node) ? values : values[0],
    issue:
      text && !typed.length ? { phrase: phrases.noMatch, params: () => ({ text }) } : undefined,
  };
}

/** Pasted or posted text may name items by label or value, and several with commas between. */
export const fromText: Behaviour['fromText'] = (text, field, language) => {
  setWording(field, language);
  const named = (part: string): string | undefined =>
    itemNamed(field, field.items, part.trim())?.key;
  const parts = holdsList(field.node) && !named(text) ? text.split(',') : [text];
  const keys = parts.map((part) => named(part) ?? part.trim()).filter(Boolean);
  const offered = offeredAmong(field, keys);
  return keys.every((key) => offered.has(key)) ? keys : { text };
};
