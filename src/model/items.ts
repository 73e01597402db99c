import type { ReactElement } from 'react';
import { isElement, translated } from '../i18n/text.js';
import type { Language, Text } from '../i18n/text.js';
import type { Attributes } from '../renderer/slots.js';

/** What an item can have as its value, and so what the `lookup` of a combobox is given. */
export type ItemValue = string | number | boolean;

/** One choice of a select or a list. */
export interface Item {
  value: ItemValue;
  label: Text;
  disabled?: boolean;
  /** For the `<option>` or `<input>`. */
  attributes?: Attributes;
}

interface ItemGroup {
  label: Text;
  items: readonly (ItemValue | Item)[];
}

type ItemLabel = string | ReactElement;

/** Plain values, items and groups of them; or a record of labels, where a record is a group. */
export type StaticItems =
  | readonly (ItemValue | Item | ItemGroup)[]
  | { readonly [value: string]: ItemLabel | { readonly [value: string]: ItemLabel } };

/** Items that follow the value of another field. Made by `dependsOn`. */
export interface DependentItems<List = StaticItems, Name extends string = string> {
  readonly '~dependsOn': Name;
  readonly list: (value: never) => List | undefined;
}

export type Items = StaticItems | DependentItems;

export interface ListedItem extends Item {
  /** The value as it is posted. */
  key: string;
  /** It is disabled, but was chosen from the start, and so may stay. */
  kept?: boolean;
  /** Its text, if that is more than its label. */
  wording?(language: Language): Text;
  /** Shared by the items of one `<optgroup>`. */
  group?: { label: Text } | undefined;
}

function isList(items: StaticItems): items is readonly (ItemValue | Item | ItemGroup)[] {
  return Array.isArray(items);
}

/** Every way of writing items, as one flat list. */
export function listItems(items: StaticItems, group?: ListedItem['group']): ListedItem[] {
  if (!isList(items)) {
    return Object.entries(items).flatMap(([value, label]) =>
      typeof label === 'object' && !isElement(label)
        ? listItems(label as StaticItems, { label: value })
        : { value, key: value, label: label as Text, group },
    );
  }
  return items.flatMap((item) => {
    if (typeof item !== 'object') return { value: item, key: `${item}`, label: `${item}`, group };
    if ('items' in item) return listItems(item.items, { label: item.label });
    return { ...item, key: `${item.value}`, group };
  });
}

export function itemText(item: ListedItem, language: Language): Text {
  return item.wording?.(language) ?? translated(item.label, language);
}
