import { isInvisible } from '../model/nodes.js';
import { isMember } from '../model/plan.js';
import type { Placed } from '../model/plan.js';
import type { Field } from './field.js';
import type { Scope } from './scope.js';
import { shownIssues } from './shown-issues.js';

/** The nodes that a `when` shows now, or the children of anything else. */
export function branchOf({ node, children, otherwise = [] }: Placed, scope: Scope): Placed[] {
  const condition = node.type === 'layout' && node.condition;
  return !condition || scope.holds(condition) ? children : otherwise;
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
    if (node.type === 'control') return !node.invisible;
    if (node.type === 'layout' ? node.isContent : node.type !== 'nested') return true;
    return hasContent(branchOf(placed, scope), scopeInside(placed, scope), except);
  });
}

/** The visible fields among these nodes, at any depth. */
export function fieldsIn(
  list: readonly Placed[],
  scope: Scope,
  except?: readonly string[],
): Field[] {
  return list.flatMap((placed) => {
    if (!isMember(placed)) return fieldsIn(branchOf(placed, scope), scope, except);
    const field = scope.field(placed);
    if (except?.includes(field.path)) return [];
    return [field, ...field.scopes.flatMap((inner) => fieldsIn(placed.children, inner, except))];
  });
}

/** Whether a field is something for the person to fill in. */
export function isQuestion({ node, disabled }: Field): boolean {
  if (node.type !== 'control') return node.type === 'repeat';
  return !(disabled || node.invisible || node.derivation?.always);
}

/** How many messages stand in a part of the layout. That of a hidden control stands elsewhere. */
export function countErrors(
  { children }: Placed,
  { scope, except }: { scope: Scope; except?: readonly string[] | undefined },
): number {
  return fieldsIn(children, scope, except).filter((it) => !isInvisible(it) && shownIssues(it))
    .length;
}
