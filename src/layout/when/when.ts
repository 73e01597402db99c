import type { ReactNode } from 'react';
import { drawNodes } from '../../drawing/nodes.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import { branchOf } from '../../engine/visible-nodes.js';
import { placeAll } from '../../model/compile.js';
import { seal, unseal } from '../../model/infer.js';
import type { EntriesOf, FormNode, Literal, Nodes, Optional, RefsOf } from '../../model/infer.js';
import type { LayoutNode, Node } from '../../model/nodes.js';
import type { Placed, Position } from '../../model/plan.js';
import { asCondition } from '../../model/rule.js';
import type { Condition, ConditionSpec } from '../../model/rule.js';

interface WhenNode extends LayoutNode {
  condition: ConditionSpec;
  otherwise: readonly Node[];
}

function place(this: WhenNode, key: string, position: Position): Placed {
  const { condition } = this;
  const branch = (list: readonly Node[], expected: boolean): Placed[] =>
    placeAll(list, { ...position, guards: [...position.guards, { condition, expected }] });
  position.found.conditions.push([condition.refs, position.plan]);
  const children = branch(this.nodes, true);
  return { node: this, key, children, otherwise: branch(this.otherwise, false) };
}

function readBranch(placed: Placed, { scope }: Place): Placed[] {
  return branchOf(placed, scope);
}

function When({ placed, place }: LayoutProps): ReactNode {
  return drawNodes(useWatched(readBranch, placed, place), place);
}

/**
 * Nodes that are shown, validated and submitted only while a condition holds, and others for when
 * it does not. Their keys are optional in the values. The two branches may share a name.
 */
export function when<
  Refs extends string,
  const List extends Nodes,
  const Otherwise extends Nodes = [],
>(
  condition: Condition<Refs>,
  nodes: List,
  otherwise?: Otherwise,
): NoInfer<
  FormNode<Optional<EntriesOf<List | Otherwise>>, Literal<Refs> | RefsOf<List | Otherwise>>
> {
  const spec = asCondition(condition);
  if (!spec) throw new Error('when() takes a condition, such as is("ship", true).');
  return seal({
    type: 'layout',
    kind: 'when',
    condition: spec,
    nodes: unseal(nodes),
    otherwise: unseal(otherwise ?? []),
    view: When,
    place,
  });
}
