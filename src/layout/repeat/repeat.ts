import type { Text } from '../../i18n/text.js';
import { definitionError } from '../../model/errors.js';
import { seal, unseal } from '../../model/infer.js';
import type { Container, EntriesOf, Nodes } from '../../model/infer.js';
import type { RepeatOptions } from '../../model/options.js';
import { rows } from './rows.js';
import { Repeat } from './view.js';

/** Offers the names of a row in an editor. The definition checks the one that is given. */
type KeyIn<List extends Nodes> = EntriesOf<List>['name'] | (string & {});

/** An array of objects, with buttons that add, remove and move rows. */
export function repeat<const Name extends string, const List extends Nodes>(
  name: Name,
  label: Text,
  nodes: List,
  options: RepeatOptions & { key?: NoInfer<KeyIn<List>> } = {},
): Container<Name, 'rows', List> {
  const { min = 0, max = Infinity } = options;
  if (!(Number.isInteger(min) && min >= 0 && min <= max)) {
    throw definitionError(name, 'min must be a whole number from 0 to max.');
  }
  return seal({ type: 'repeat', name, label, nodes: unseal(nodes), options, view: Repeat, rows });
}
