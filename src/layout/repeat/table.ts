import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { Container, Nodes } from '../../model/infer.js';
import { listNode } from './list-node.js';
import type { ListOptions } from './list-node.js';
import { Table } from './table-view.js';

/** A `repeat` drawn as a table, with a column for each control. It takes cells pasted from a spreadsheet. */
export function table<const Name extends string, const List extends Nodes>(
  name: Name,
  label: Text,
  nodes: List,
  options: ListOptions<List> = {},
): Container<Name, 'rows', List> {
  return seal(listNode(name, label, nodes, options, Table));
}
