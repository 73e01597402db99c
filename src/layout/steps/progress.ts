import type { Scope } from '../../engine/scope.js';
import { branchOf, fieldsIn, hasContent, scopeInside } from '../../engine/visible-nodes.js';
import type { Placed, Progress, WantedStep } from '../../model/plan.js';

/** The indexes of the steps that are not skipped. The last is kept for the sake of its buttons. */
export function stepsShown({ children: steps }: Placed, scope: Scope): number[] {
  return steps.flatMap(({ children, actions = [] }, index) => {
    const forButtons = actions.length > 0 && (index === steps.length - 1 || !children.length);
    return forButtons || hasContent(children, scope) ? index : [];
  });
}

/** The `steps` of a form, with the level that it stands in, unless a condition hides it. */
export function findSteps(
  list: readonly Placed[],
  scope: Scope,
): [steps: Placed, scope: Scope] | undefined {
  for (const placed of list) {
    if (placed.node.type === 'layout' && placed.node.kind === 'steps') return [placed, scope];
    const holdsLayout = placed.node.type === 'layout' || placed.node.type === 'nested';
    const found = holdsLayout && findSteps(branchOf(placed, scope), scopeInside(placed, scope));
    if (found) return found;
  }
  return undefined;
}

/** If the wanted step is skipped, the one after it opens. */
export function findProgress(root: Scope, { index, returnTo }: WantedStep): Progress {
  const [steps, scope = root] = findSteps(root.form.layout, root) ?? [];
  if (!steps) return {};
  const shown = stepsShown(steps, scope);
  const found = shown.findIndex((step) => step >= index);
  const at = found < 0 ? shown.length - 1 : found;
  // On the way back to a review, only a step that the change has left incomplete is a stop.
  const isStop = (step: number): boolean =>
    returnTo === undefined ||
    step >= returnTo ||
    fieldsIn((steps.children[step] as Placed).children, scope).some((it) => it.verdict.issue);
  const later = shown.slice(at + 1);
  return { open: shown[at], previous: shown[at - 1], next: later.find(isStop) ?? later[0] };
}
