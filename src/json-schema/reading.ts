import type { Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import type { Scope } from '../engine/scope.js';
import { Computed } from '../engine/signals.js';
import type { PickValue } from '../engine/values.js';
import { isObject, own } from '../model/data.js';
import type { Form } from '../model/define-form.js';
import type { Outcome, Part, Posted, Reader } from './part.js';
import { asOrigin } from './parts/origin.js';
import type { OriginControl } from './parts/origin.js';
import type { Checker } from './schema/checker.js';

/** A form that edits a JSON document. */
export interface DocumentForm extends Form {
  part: Part;
  origin: OriginControl;
  /** The name of the field that tells a page's post from a document. */
  mark: string;
  checker: Checker;
}

/** What follows from the input alone, and so can decide which fields show. */
interface Survey {
  outcome: Outcome;
  decisions: Map<Scope, Map<object, unknown>>;
  /** The fields that may not be left blank now. */
  marked: Set<Field | undefined>;
}

/** Works something out for a whole form, once for each state of its input. */
export function perForm<T>(compute: (root: Scope) => T): (scope: Scope) => T {
  const known = new WeakMap<Scope, Computed<T>>();
  return (scope) => {
    const root = scope.root;
    const computed = known.get(root) ?? new Computed(() => compute(root));
    known.set(root, computed);
    return computed.get();
  };
}

/** The document that a request held, by the state that was made of it. */
export const postedDocuments = new WeakMap<NodeState, Posted>();

/** The document is the `needed` value of what this gives. */
function read(
  root: Scope,
  how: Pick<Reader, 'pick' | 'keepsUnread' | 'isOff' | 'decide'>,
): Outcome {
  const { part, origin, checker } = root.form as DocumentForm;
  const stored = asOrigin(origin.fieldIn(root).state.input.get().value);
  checker.restart();
  return part.read(root, stored?.value, {
    ...how,
    fills: stored?.fills ?? true,
    isNew: !stored,
    posted: postedDocuments.get(root.state),
  });
}

/** Visits an outcome, and those in the objects and lists that its value really has. */
export function visitPresent(
  outcome: Outcome,
  visit: (outcome: Outcome, isRequired: boolean) => void,
  value = outcome.needed,
  isRequired = true,
): void {
  visit(outcome, isRequired);
  for (const [key, child] of isObject(value) ? (outcome.children ?? []) : [])
    visitPresent(child, visit, own(value, key) ?? null, !!outcome.requires?.(key));
}

export const surveyOf = /* @__PURE__ */ perForm((root): Survey => {
  const decisions: Survey['decisions'] = new Map();
  const outcome = read(root, {
    pick: ({ reading }) => (reading.issue ? undefined : (reading.value ?? null)),
    keepsUnread: true,
    // A condition of the app's could ask which fields show.
    isOff: ({ node }) => node.type === 'control' && node.options.disabled === true,
    decide(scope, owner, decide) {
      const decision = decide();
      decisions.set(scope, (decisions.get(scope) ?? new Map()).set(owner, decision));
      return decision;
    },
  });
  const marked: Survey['marked'] = new Set();
  visitPresent(outcome, ({ field }, isRequired) => isRequired && marked.add(field));
  return { outcome, decisions, marked };
});

/** What the owner of a switch has decided. It has not, where it is hidden itself. */
export function decisionAt<T>(scope: Scope, owner: object): T | undefined {
  return surveyOf(scope).decisions.get(scope)?.get(owner) as T | undefined;
}

/** Reads the fields that show. One that gives no value is left out, unless it `keepsUnread`. */
export function readForm(root: Scope, pick: PickValue, keepsUnread: boolean): Outcome {
  return read(root, {
    ...{ pick, keepsUnread },
    isOff: (field) => !field.active,
    decide: <T>(scope: Scope, owner: object) => decisionAt(scope, owner) as T,
  });
}

/** The outcomes on the way to a value, as far as there are any, and the keys that lead on from there. */
export function follow(
  outcome: Outcome,
  path: readonly string[],
): [trail: Outcome[], rest: string[]] {
  const trail = [outcome];
  for (const key of path) {
    const child = trail.at(-1)?.children?.get(key);
    if (!child) break;
    trail.push(child);
  }
  return [trail, path.slice(trail.length - 1)];
}
