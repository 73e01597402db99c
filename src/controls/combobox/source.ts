import type { ControlField } from '../../engine/field.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import type { Phrase } from '../../i18n/phrases.js';
import type { Entries } from '../../model/control-node.js';
import { toArray } from '../../model/data.js';
import { isTypedText, textIn, valuesIn } from '../../model/entries.js';
import type { ItemValue, ListedItem } from '../../model/items.js';

/** What the list shows for the text in the input. */
export interface Offer {
  items: readonly ListedItem[];
  /** Why it has no items. */
  note?: Phrase;
  /** Present if the search failed. */
  retry?(): void;
}

/** Where the options of a combobox or of tags come from. */
export interface Source {
  /** Without an offer, no list opens. */
  offer(field: ControlField): Offer | undefined;
  /** The items that the typed text stands for. */
  typed(field: ControlField): ListedItem[];
  /** Hears of an item before it is chosen. */
  remember?(field: ControlField, item: ListedItem): void;
}

export function chosenValues(field: ControlField): ItemValue[] {
  return valuesIn(field.inputIn(defaultLocale));
}

/** The text in the input that is no value yet, without the spaces around it. */
export function typedText(field: ControlField): string {
  return textIn(field.inputIn(defaultLocale)).trim();
}

/** The chosen items. One that is not offered still shows, so that the person sees what to change. */
export function chosenItems(field: ControlField): ListedItem[] {
  return chosenValues(field).map((value) => {
    const key = `${value}`;
    return (
      field.items.find((it) => it.key === key) ?? { key, value, label: key, wording: () => key }
    );
  });
}

/** Any value as a list of entries, each once. */
export function writeEntries(value: unknown, write: (value: unknown) => ItemValue): unknown[] {
  const entries = toArray(value).map((it) => (isTypedText(it) ? it.text && it : write(it)));
  return [...new Set(entries)].filter((it) => it !== '');
}

/** The chosen values, with those that the typed text stands for. */
export const postValues: Entries['post'] = (field) => [
  ...new Set([...chosenValues(field), ...toArray(field.reading.value)].map(String)),
];
