import type { Text } from '../../i18n/text.js';
import { definitionError } from '../../model/errors.js';
import { unseal } from '../../model/infer.js';
import type { EntriesOf, Nodes } from '../../model/infer.js';
import type { RepeatNode } from '../../model/nodes.js';
import type { RepeatOptions } from '../../model/options.js';
import { rows } from './rows.js';

/** Offers the names of a row in an editor. The definition checks the one that is given. */
export type ListOptions<List extends Nodes> = RepeatOptions & {
  key?: NoInfer<EntriesOf<List>['name'] | (string & {})>;
};

export function listNode(
  name: string,
  label: Text,
  nodes: Nodes,
  options: RepeatOptions,
  view: RepeatNode['view'],
): RepeatNode {
  const { min = 0, max = Infinity } = options;
  if (!(Number.isInteger(min) && min >= 0 && min <= max)) {
    throw definitionError(name, 'min must be a whole number from 0 to max.');
  }
  return { type: 'repeat', name, label, nodes: unseal(nodes), options, view, rows };
}
