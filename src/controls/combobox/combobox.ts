import type { Text } from '../../i18n/text.js';
import { createElement } from '../../model/borrowed-react.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, ItemValueOf } from '../../model/infer.js';
import type { Items, ItemValue } from '../../model/items.js';
import { writeText } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import type { WithDefault } from '../choice/choice.js';
import { comboboxControl, listedSupply, multiComboboxControl } from './control.js';
import type { Supply } from './control.js';
import { LookUpLabels, readRemote, remote, remoteItems } from './remote.js';
import type { RemoteOptions } from './remote.js';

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

function supplyOf(name: string, { items, search, lookup }: SourceOptions = {}): Supply {
  if (items ? (search ?? lookup) : !search || !lookup) {
    throw definitionError(name, 'give it either items, or search and lookup.');
  }
  if (items) return listedSupply(name, items);
  return {
    source: remote,
    behaviour: { waits: true, listItems: remoteItems, fromText: (text) => ({ text }) },
    read: readRemote,
    writeValue: writeRemote,
    drawPosted: (control) => createElement(LookUpLabels, { control }),
  };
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
  return seal(comboboxControl(supplyOf(name, options), name, label, options));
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
  return seal(multiComboboxControl(supplyOf(name, options), name, label, options));
}
