import type { ControlView } from '../../drawing/control.js';
import type { ControlField } from '../../engine/field.js';
import type { Spelling } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import { textOf } from '../../i18n/text.js';
import type { Language, Text } from '../../i18n/text.js';
import type { Behaviour, ControlNode, Reading } from '../../model/control-node.js';
import { toArray } from '../../model/data.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly, ItemValueOf } from '../../model/infer.js';
import { listItems } from '../../model/items.js';
import type { Items, ItemValue, ListedItem } from '../../model/items.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { AddonOptions, ControlOptions } from '../../model/options.js';
import type { Derived } from '../../model/rule.js';
import { dependentBehaviour } from './depends-on.js';
import { canBeChosen, itemsOf } from './items.js';
import { listView } from './list-view.js';
import { selectView } from './select-view.js';

interface WithItems {
  /** Plain values, `{ value, label }` objects, groups, a record of labels, or `dependsOn`. */
  items: Items;
}

interface InList {
  /** Puts the items on one line. */
  inline?: boolean;
  /** Draws the items as toggle buttons. */
  buttons?: boolean;
}

interface OneOptions extends ControlOptions<ItemValue, 'choice'>, WithItems {}

interface ManyOptions
  extends ControlOptions<ItemValue[], 'list', readonly ItemValue[]>, WithItems {}

interface SelectOptions extends OneOptions, AddonOptions {
  /** The text of the option that stands for no choice. */
  prompt?: string;
  /** The `autocomplete` attribute, such as `'country'`. */
  autoComplete?: string;
}

interface MultiSelectOptions extends ManyOptions {
  /** The height in lines. */
  rows?: number;
}

type ValueIn<Options extends WithItems> = ItemValueOf<Options['items']>;

/** Narrows a default to the values of the items. */
export type WithDefault<Options, Allowed, Default> = Exactly<
  Options,
  Allowed,
  DefaultOption<Default>
>;

interface DefaultOption<Default> {
  defaultValue?: NoInfer<Default | Derived<Default | null | undefined>> | null;
}

type One<Name extends string, Options extends WithItems> = Control<
  Name,
  Options,
  ValueIn<Options>,
  null
>;

type Many<Name extends string, Options extends WithItems> = Control<
  Name,
  Options,
  ValueIn<Options>[],
  Options extends { schema: object } ? never[] : never,
  readonly ValueIn<Options>[]
>;

/** Gives the values in the order of the items, each once. */
function readKeys(keys: readonly string[], _: Spelling, items: readonly ListedItem[]): Reading {
  const wanted = new Set(keys);
  const chosen = items.filter((item) => canBeChosen(item) && wanted.delete(item.key));
  // Rails posts an empty entry before a list.
  wanted.delete('');
  if (wanted.size) return { issue: { phrase: phrases.notOffered } };
  return chosen.length ? { value: chosen.map((it) => it.value) } : {};
}

function readKey(key: string | null, spelling: Spelling, items: readonly ListedItem[]): Reading {
  const { value, issue } = readKeys(toArray(key), spelling, items);
  return { value: toArray(value)[0], issue };
}

/** As in HTML, an empty first option of a drop-down is a prompt, which `required` refuses. */
function readOption(key: string | null, spelling: Spelling, items: readonly ListedItem[]): Reading {
  return key === '' && items[0]?.key === '' ? { emptyAs: '' } : readKey(key, spelling, items);
}

/** Databases spell booleans in several ways. */
export function keyWriter(items: readonly ListedItem[] = []): (value: unknown) => string {
  if (!items.some((item) => typeof item.value === 'boolean')) return writeText;
  return (value) => {
    const key = writeText(value);
    if (items.some((item) => item.key === key)) return key;
    return /^[1ty]$/i.test(key) ? 'true' : /^[0fn]$/i.test(key) ? 'false' : key;
  };
}

/** The item that a text names, by its label or its value. Other text stays, and is refused. */
function keyFor(text: string, { items }: ControlField, language: Language): string {
  const wanted = text.trim().toLowerCase();
  const by = (name: (item: ListedItem) => string): ListedItem | undefined =>
    items.find((item) => name(item).toLowerCase() === wanted);
  return (by((item) => textOf(item.label, language)) ?? by((item) => item.key))?.key ?? text.trim();
}

export function checkedItems(name: string, items: Items | undefined): ListedItem[] | undefined {
  if (!items) throw definitionError(name, 'give it items, such as { items: ["a", "b"] }.');
  if ('~dependsOn' in items) return undefined;
  const list = listItems(items);
  const seen = new Set<string>();
  for (const { key } of list) {
    if (seen.has(key)) throw definitionError(name, `two items have the value "${key}". Drop one.`);
    seen.add(key);
  }
  return list;
}

/** Shows values by the labels of their items. */
export function labelsIn(items: readonly ListedItem[] | undefined): Behaviour['show'] {
  return (values, locale, translate) =>
    toArray(values)
      .map((value) => {
        const label = items?.find((item) => item.value === value)?.label;
        return textOf(label, { locale, translate }) || writeText(value);
      })
      .join(', ');
}

function choiceControl(
  kind: string,
  view: ControlView,
  name: string,
  label: Text,
  options: WithItems & { rows?: number },
): ControlNode {
  const many = kind === 'multiSelect' || kind === 'checkboxList';
  const items = checkedItems(name, options?.items);
  const writeKey = keyWriter(items);
  const hasBlank = items?.some((item) => item.key === '');
  return makeControl(kind, name, label, options, {
    shape: many ? 'choices' : 'choice',
    empty: many ? [] : null,
    items,
    ...dependentBehaviour(options.items),
    view,
    attributes: kind.endsWith('List')
      ? { type: many ? 'checkbox' : 'radio' }
      : { multiple: many, size: options.rows },
    listItems: itemsOf,
    fromText: (text, field, language) =>
      many
        ? text
            .split(',')
            .filter(Boolean)
            .map((it) => keyFor(it, field, language))
        : keyFor(text, field, language),
    read: many ? readKeys : kind === 'select' ? readOption : readKey,
    // Where `''` is an item, `null` is the input for no choice. A drop-down always shows one.
    write: (value) =>
      many ? toArray(value).map(writeKey) : value == null && hasBlank ? null : writeKey(value),
    nearest: kind === 'select' ? (input) => input ?? '' : undefined,
    show: labelsIn(items),
  });
}

/** One of some items, from a drop-down. It starts blank unless it has a default. */
export function select<const Name extends string, const Options extends SelectOptions>(
  name: Name,
  label: Text,
  options: WithDefault<Options, SelectOptions, ValueIn<Options>>,
): One<Name, Options> {
  return seal(choiceControl('select', selectView(false), name, label, options));
}

/** One of some items, from radio buttons. */
export function radioList<const Name extends string, const Options extends OneOptions & InList>(
  name: Name,
  label: Text,
  options: WithDefault<Options, OneOptions & InList, ValueIn<Options>>,
): One<Name, Options> {
  return seal(
    choiceControl(
      'radioList',
      listView(false, options?.inline, options?.buttons),
      name,
      label,
      options,
    ),
  );
}

/** Any number of items, from a list box. */
export function multiSelect<const Name extends string, const Options extends MultiSelectOptions>(
  name: Name,
  label: Text,
  options: WithDefault<Options, MultiSelectOptions, readonly ValueIn<Options>[]>,
): Many<Name, Options> {
  return seal(choiceControl('multiSelect', selectView(true), name, label, options));
}

/** Any number of items, from checkboxes. */
export function checkboxList<const Name extends string, const Options extends ManyOptions & InList>(
  name: Name,
  label: Text,
  options: WithDefault<Options, ManyOptions & InList, readonly ValueIn<Options>[]>,
): Many<Name, Options> {
  return seal(
    choiceControl(
      'checkboxList',
      listView(true, options?.inline, options?.buttons),
      name,
      label,
      options,
    ),
  );
}
