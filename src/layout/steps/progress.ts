import type { Scope } from '../../engine/scope.js';
import { branchOf, hasContent, scopeInside } from '../../engine/visible-nodes.js';
import type { Placed, Progress } from '../../model/plan.js';

/** The indexes of the steps that are not skipped. The last is kept for the sake of its buttons. */
export function stepsShown({ children: steps }: Placed, scope: Scope): number[] {
  return steps.flatMap(({ children, actions = [] }, index) => {
    const forButtons = actions.length > 0 && (index === steps.length - 1 || !children.length);
    return forButtons || hasContent(children, scope) ? index : [];
  });
}

function findSteps(list: readonly Placed[], scope: Scope): number[] {
  return list.flatMap((placed) => {
    if (placed.node.type === 'layout' && placed.node.kind === 'steps')
      return stepsShown(placed, scope);
    if (placed.node.type === 'repeat' || (!placed.children.length && !placed.otherwise)) return [];
    return findSteps(branchOf(placed, scope), scopeInside(placed, scope));
  });
}

/** If the wanted step is skipped, the one after it opens. */
export function progressAmong(shown: readonly number[], wanted: number): Progress {
  const found = shown.findIndex((index) => index >= wanted);
  const at = found < 0 ? shown.length - 1 : found;
  return { open: shown[at], previous: shown[at - 1], next: shown[at + 1] };
}

export function findProgress(root: Scope, wanted: number): Progress {
  return progressAmong(findSteps(root.form.layout, root), wanted);
}
