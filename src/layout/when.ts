import { seal, unseal } from '../model/infer.js';
import type { EntriesOf, FormNode, Literal, Nodes, Optional, RefsOf } from '../model/infer.js';
import { asCondition } from '../model/rule.js';
import type { Condition } from '../model/rule.js';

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
    type: 'when',
    condition: spec,
    nodes: unseal(nodes),
    otherwise: unseal(otherwise ?? []),
  });
}
