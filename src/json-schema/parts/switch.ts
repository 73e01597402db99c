import { isRecord } from '../../engine/adapted-changes.js';
import type { LevelCondition, Scope } from '../../engine/scope.js';
import { when } from '../../layout/when/when.js';
import type { FormNode } from '../../model/infer.js';
import type { Condition } from '../../model/rule.js';
import type { Part } from '../part.js';

export function conditionOn(holds: (scope: Scope) => boolean): Condition {
  const spec: LevelCondition = { kind: 'is', refs: [], holds: (_, scope) => holds(scope as Scope) };
  return spec as unknown as Condition;
}

const ALWAYS = /* @__PURE__ */ conditionOn(() => true);

/** Some nodes as one, which draws no element. */
export function together(nodes: readonly (FormNode | undefined)[]): FormNode {
  return when(ALWAYS, nodes);
}

/** Shows one of some nodes, which may therefore share a name. Halving keeps the nesting shallow. */
export function switched(
  nodes: readonly (FormNode | undefined)[],
  indexIn: (scope: Scope) => number,
  first = 0,
): FormNode {
  if (nodes.length < 2) return nodes[0] ?? together([]);
  const half = nodes.length >> 1;
  return when(
    conditionOn((scope) => indexIn(scope) < first + half),
    [switched(nodes.slice(0, half), indexIn, first)],
    [switched(nodes.slice(half), indexIn, first + half)],
  );
}

/** What remains of a stored value when an edit puts another part in the place of its own. */
export function carried(stored: unknown, from: Part | undefined, to: Part): unknown {
  if (from === to) return stored;
  // A control that comes up shows a value of another type as its own, and a server reads it so.
  if (!to.holds(stored)) return from || (to.control && stored !== null) ? undefined : stored;
  if (!from || !isRecord(stored) || !to.keys) return stored;
  const stays = (key: string): boolean => !from.keys?.includes(key) || !!to.keys?.includes(key);
  return Object.fromEntries(Object.entries(stored).filter(([key]) => stays(key)));
}
