import { findInValue, withValueAt } from '../engine/adapted-changes.js';
import type { Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Data } from '../model/data.js';
import { asJson, isRecord, orElse } from './json.js';
import type { Outcome } from './part.js';
import { surveyOf } from './reading.js';

// An app speaks of a document by its own keys, which the names of the fields cannot always be.

/** The deepest outcome on a dotted path, and the rest of that. A key may hold dots itself. */
function reach(outcome: Outcome, parts: readonly string[]): [Outcome, rest: readonly string[]] {
  let best: [Outcome, readonly string[]] = [outcome, parts];
  for (let count = 1; outcome.children && count <= parts.length && best[1].length; count++) {
    const child = outcome.children.get(parts.slice(0, count).join('.'));
    const found = child && reach(child, parts.slice(count));
    if (found && found[1].length < best[1].length) best = found;
  }
  return best;
}

/** More parts than a path of a form has, and few enough to try each way of joining them. */
const MOST_PARTS = 100;

function reachIn(root: Scope, path: string): [Outcome, rest: readonly string[]] {
  return reach(surveyOf(root).outcome, path.split('.', MOST_PARTS));
}

/** Whether an outcome is that of a field which holds all that is inside its value. */
function holdsAll({ field }: Outcome): boolean {
  return !!field && field.node.type !== 'nested';
}

export function findByKeys(scope: Scope, path: string): Field | undefined {
  if (scope.owner) return findInValue(scope, path);
  const [outcome, rest] = reachIn(scope, path);
  const isControl = outcome.field?.node.type === 'control';
  // Any path would lead into a document that is one control. A map may gain any key.
  const isInside = isControl
    ? outcome !== surveyOf(scope).outcome
    : holdsAll(outcome) && isRecord(outcome.needed);
  return !rest.length || isInside ? outcome.field : undefined;
}

function outcomeOf(field: Field | undefined, outcome: Outcome): Outcome | undefined {
  if (outcome.field === field) return outcome;
  for (const child of outcome.children?.values() ?? []) {
    const found = outcomeOf(field, child);
    if (found) return found;
  }
  return undefined;
}

/** The values of the controls that show some values of a document, or one value at a path. */
export function patchOf(root: Scope, given: unknown, path?: string): [Scope, Data] | undefined {
  const { outcome: whole } = surveyOf(root);
  const value = orElse(asJson(given), null);
  if (path === undefined) return value === null ? undefined : whole.replace?.(value);
  const field = root.find(path);
  const named = field?.path === path && outcomeOf(field, whole);
  if (named) return named.replace?.(value);
  const [outcome, rest] = reachIn(root, path);
  if (!rest.length) return outcome.replace?.(value);
  // What is left is a control with no value of its own in the document, or a hidden one.
  if (field?.path === path || !holdsAll(outcome)) return undefined;
  return outcome.replace?.(
    withValueAt(outcome.value, outcome.children ? [rest.join('.')] : [...rest], value),
  );
}
