import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { Container, Nodes } from '../../model/infer.js';
import { listNode } from './list-node.js';
import type { ListOptions } from './list-node.js';
import { Repeat } from './view.js';

/** An array of objects, with buttons that add, remove and move rows. */
export function repeat<const Name extends string, const List extends Nodes>(
  name: Name,
  label: Text,
  nodes: List,
  options: ListOptions<List> = {},
): Container<Name, 'rows', List> {
  return seal(listNode(name, label, nodes, options, Repeat));
}
