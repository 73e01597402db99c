import type { Progress } from '../model/nodes.js';
import { isMember } from '../model/plan.js';
import type { Placed } from '../model/plan.js';
import type { Scope } from './scope.js';

/** The nodes that a `when` shows now, or the children of anything else. */
export function branchOf({ node, children, otherwise = [] }: Placed, scope: Scope): Placed[] {
  return node.type !== 'when' || scope.holds(node.condition) ? children : otherwise;
}

/** The level that the children of a node belong to, unless it is a `repeat`. */
export function scopeInside(placed: Placed, scope: Scope): Scope {
  return (isMember(placed) && scope.field(placed).scopes[0]) || scope;
}

/** Whether anything among these nodes can be seen. */
export function hasContent(
  list: readonly Placed[],
  scope: Scope,
  except?: readonly string[],
): boolean {
  return list.some((placed) => {
    const { node } = placed;
    if (isMember(placed) && except?.includes(scope.field(placed).path)) return false;
    if (node.type === 'control') return node.kind !== 'hidden';
    if (node.type === 'button' || node.type === 'content' || node.type === 'repeat') return true;
    return hasContent(branchOf(placed, scope), scopeInside(placed, scope), except);
  });
}

/** The indexes of the steps that are not skipped. The last is kept for the sake of its buttons. */
export function stepsShown({ children: steps }: Placed, scope: Scope): number[] {
  return steps.flatMap(({ children, actions = [] }, index) => {
    const forButtons = actions.length > 0 && (index === steps.length - 1 || !children.length);
    return forButtons || hasContent(children, scope) ? index : [];
  });
}

function findSteps(list: readonly Placed[], scope: Scope): number[] {
  return list.flatMap((placed) => {
    if (placed.node.type === 'steps') return stepsShown(placed, scope);
    if (placed.node.type === 'repeat' || (!placed.children.length && !placed.otherwise)) return [];
    return findSteps(branchOf(placed, scope), scopeInside(placed, scope));
  });
}

/** Where a form stands. If the wanted step is skipped, the one after it opens. */
export function progressAmong(shown: readonly number[], wanted: number): Progress {
  const found = shown.findIndex((index) => index >= wanted);
  const at = found < 0 ? shown.length - 1 : found;
  return { open: shown[at], previous: shown[at - 1], next: shown[at + 1] };
}

export function findProgress(root: Scope, wanted: number): Progress {
  return progressAmong(findSteps(root.form.layout, root), wanted);
}

export function progressOf(root: Scope, wanted: number): Progress {
  return root.form.steps?.progress(root as never, wanted) ?? {};
}
