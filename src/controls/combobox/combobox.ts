import type { ReactNode } from 'react';
import type { ControlField } from '../../engine/field.js';
import type { Text } from '../../i18n/text.js';
import { createElement } from '../../model/borrowed-react.js';
import type { Behaviour, ControlNode } from '../../model/control-node.js';
import { textIn, valuesIn } from '../../model/entries.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, ItemValueOf } from '../../model/infer.js';
import type { Items, ItemValue } from '../../model/items.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import { comboboxTable, pickerTable } from '../../renderer/features/combobox.js';
import type { FeatureTable } from '../../renderer/version.js';
import { checkedItems, keyWriter, labelsIn } from '../choice/choice.js';
import type { WithDefault } from '../choice/choice.js';
import { dependentBehaviour } from '../choice/depends-on.js';
import { itemsOf } from '../choice/items.js';
import { BadgeBox } from './badges.js';
import { asText } from './box.js';
import type { BoxProps } from './box.js';
import { fromText, listed, readChosen } from './listed.js';
import { LookUpLabels, readRemote, remote, remoteItems } from './remote.js';
import type { RemoteOptions } from './remote.js';
import { SingleBox } from './single.js';
import { postValues, writeEntries } from './source.js';

interface SourceOptions extends Partial<RemoteOptions>, TypedOptions {
  /** Plain values, `{ value, label }` objects, groups, a record of labels, or `dependsOn`. */
  items?: Items;
}

/** It has its items, or asks a server for them. */
type OneSource =
  { items: Items; search?: never; lookup?: never } | (RemoteOptions & { items?: never });

interface ComboboxOptions extends ControlOptions<ItemValue, 'choice'>, SourceOptions {}

interface MultiComboboxOptions
  extends ControlOptions<ItemValue[], 'list', readonly ItemValue[]>, SourceOptions {}

type ValueIn<Options> = Options extends { items: infer List }
  ? ItemValueOf<List>
  : Options extends { search(...given: never): infer Answer }
    ? unknown extends Awaited<Answer>
      ? ItemValue
      : ItemValueOf<Awaited<Answer>>
    : ItemValue;

/** Only a server knows the items, so a value keeps the type that it is given. */
function writeRemote(value: unknown): ItemValue {
  return typeof value === 'number' || typeof value === 'boolean' ? value : writeText(value);
}

function comboboxControl(
  many: boolean,
  Box: (props: BoxProps) => ReactNode,
  table: FeatureTable,
  name: string,
  label: Text,
  options: SourceOptions = {},
): ControlNode {
  const { items: given, search, lookup } = options;
  if (given ? (search ?? lookup) : !search || !lookup) {
    throw definitionError(name, 'give it either items, or search and lookup.');
  }
  const items = given && checkedItems(name, given);
  const source = given ? listed : remote;
  const writeValue = given ? keyWriter(items) : writeRemote;
  const own: Partial<Behaviour> = given
    ? { items, ...dependentBehaviour(given), listItems: itemsOf, fromText }
    : { waits: true, listItems: remoteItems, fromText: (text) => ({ text }) };
  return makeControl(many ? 'multiCombobox' : 'combobox', name, label, options, {
    ...own,
    shape: many ? 'choices' : 'choice',
    empty: many ? [] : null,
    attributes: { type: 'text', autoComplete: 'off', spellCheck: false },
    read: (...[, , , , field]) =>
      given ? readChosen(field as ControlField, listed) : readRemote(field as ControlField),
    write(value) {
      const entries = writeEntries(value, writeValue);
      return many ? entries : (entries[0] ?? '');
    },
    show: labelsIn(items),
    entries: {
      meaning: (input) => [valuesIn(input).map(String).sort(), textIn(input).trim()],
      post: postValues,
    },
    view: {
      slot: 'select',
      table,
      floats: !many,
      asText,
      drawBox: (control, inPair, extra) => [
        createElement(Box, { control, inPair, extra, source }),
        false,
      ],
      drawPosted: given
        ? own.dependence?.drawSource
        : (control) => createElement(LookUpLabels, { control }),
    },
  });
}

/**
 * One of many items, found by typing. Give it `items`, or `search` and `lookup` for items on a
 * server. Text that names no item is an error.
 */
export function combobox<
  const Name extends string,
  const Options extends ComboboxOptions & OneSource,
>(
  name: Name,
  label: Text,
  options: WithDefault<Options, ComboboxOptions, ValueIn<Options>>,
): Control<Name, Options, ValueIn<Options>, null> {
  return seal(comboboxControl(false, SingleBox, pickerTable, name, label, options));
}

/** Any number of items, found by typing and shown as badges. It takes what `combobox` takes. */
export function multiCombobox<
  const Name extends string,
  const Options extends MultiComboboxOptions & OneSource,
>(
  name: Name,
  label: Text,
  options: WithDefault<Options, MultiComboboxOptions, readonly ValueIn<Options>[]>,
): Control<
  Name,
  Options,
  ValueIn<Options>[],
  Options extends { schema: object } ? never[] : never,
  readonly ValueIn<Options>[]
> {
  return seal(comboboxControl(true, BadgeBox, comboboxTable, name, label, options));
}
