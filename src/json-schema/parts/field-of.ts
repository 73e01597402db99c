import type { Field } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import type { FormNode } from '../../model/infer.js';
import type { Member } from '../../model/plan.js';

/** The field of a node. Others may have its name, and asking which shows would go in a circle. */
export function fieldOf(scope: Scope, name: string, node: FormNode): Field {
  const twins = scope.plan.byName.get(name) as Member[];
  return scope.field(twins.find((it) => it.node === (node as unknown)) as Member);
}
