import type { Text } from '../i18n/text.js';
import { seal, unseal } from '../model/infer.js';
import type { EntriesOf, FormNode, Nodes, RefsOf } from '../model/infer.js';
import type { GroupOptions } from '../model/nodes.js';
import { Buttons } from '../views/buttons.js';
import { Content, Group } from '../views/group.js';

/** A part of the layout that passes on the fields inside it. */
export type Layout<List extends Nodes> = NoInfer<FormNode<EntriesOf<List>, RefsOf<List>>>;

/** A fieldset with a legend. With nothing visible inside, it draws nothing. */
export function group<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  return seal({ type: 'group', label, nodes: unseal(nodes), options, view: Group });
}

/** Buttons on one line. */
export function buttons<const List extends Nodes>(nodes: List): Layout<List> {
  return seal({ type: 'buttons', nodes: unseal(nodes), view: Buttons });
}

/** Static content among the fields. */
export function content(node: Text): FormNode<never, never> {
  return seal({ type: 'content', content: node, nodes: [], view: Content });
}
