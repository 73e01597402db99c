import type { ControlField, Field } from '../../engine/field.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { Language } from '../../i18n/text.js';
import { holdsList } from '../../model/control-node.js';
import { toArray } from '../../model/data.js';
import type { ListedItem } from '../../model/items.js';

/** The field that the items follow. */
export function sourceOf({ scope, node }: ControlField): Field | undefined {
  return node.dependence && scope.resolve(node.dependence.source);
}

export function retiredItem(key: string, value: unknown, marked: boolean): ListedItem {
  const wording = ({ locale }: Language): string =>
    marked ? builtIn(phrases.retiredItem, locale, { item: key }) : key;
  return {
    key,
    value: typeof value === 'number' || typeof value === 'boolean' ? value : key,
    label: key,
    wording,
  };
}

/** The items that are offered, with those of a stored record that no longer are. */
export function itemsOf(field: ControlField): readonly ListedItem[] {
  const { node, state } = field;
  const { dependence } = node;
  const offered = dependence?.itemsFor(dependence.sourceValue(field)) ?? node.items ?? [];
  const stored = state.saved.get()?.value;
  const started = toArray(stored === undefined ? node.options.defaultValue : stored);
  if (!started.length || dependence?.followsEdit(field)) return offered;

  const keyOf = (value: unknown): string => toArray(node.write(value, defaultLocale))[0] as string;
  const unknown = new Map(
    started.filter((value) => value != null && value !== '').map((value) => [keyOf(value), value]),
  );
  // A single choice that could not be chosen again would be lost by one slip of the hand.
  const items = offered.map((item) => {
    const isKept = unknown.delete(item.key) && item.disabled;
    return isKept ? { ...item, kept: true, disabled: holdsList(node) } : item;
  });
  // With no items at all, they may still be loading.
  const retired =
    stored === undefined
      ? []
      : [...unknown].map(([key, value]) => retiredItem(key, value, offered.length > 0));
  return retired.length || items.some((item) => item.kept) ? [...items, ...retired] : offered;
}

export function canBeChosen(item: ListedItem): boolean {
  return !item.disabled || !!item.kept;
}
