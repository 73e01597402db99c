import { isControl } from '../engine/field.js';
import type { ControlField, Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import { equal, own, toArray } from '../model/data.js';

type Objection = readonly [path: string, issue: Issue];

export function isOmitted(field: Field): field is ControlField {
  return isControl(field) && !!field.node.options.omitted;
}

/** Chosen items may come in any order. */
function sameValue({ node }: ControlField, submitted: unknown, given: unknown): boolean {
  if (node.shape !== 'choices' || !Array.isArray(submitted) || !Array.isArray(given)) {
    return equal(submitted, given) || submitted === given;
  }
  const isGiven = (item: unknown): boolean => given.some((it) => equal(it, item));
  return submitted.length === given.length && submitted.every(isGiven);
}

function objectTo(field: Field, given: unknown): Issue | undefined {
  if (!field.active || isOmitted(field))
    return given === undefined ? undefined : { phrase: phrases.blank };
  const { value, issue, pending } = field.verdict;
  if (issue || pending) return issue;
  if (isControl(field) ? sameValue(field, value, given) : given !== undefined) return undefined;
  return { phrase: given === undefined ? phrases.required : phrases.invalid };
}

/** Where a form that was filled in with these values would not submit them as they are. */
export function objections(scope: Scope, values: unknown): Objection[] {
  return [...scope.plan.byName.keys()].flatMap((name): Objection[] => {
    const field = scope.find(name);
    if (!field || field.node.type === 'button') return [];
    const given = own(values, name);
    const issue = objectTo(field, given);
    if (issue) return [[field.path, issue]];
    const levels = toArray(given);
    return field.active ? field.scopes.flatMap((inner, at) => objections(inner, levels[at])) : [];
  });
}

/** What may have been entered: one of its items, or what a field that is compared with it holds. */
function guessesFor({ node, items, scope }: ControlField): unknown[] {
  if (node.shape === 'flag') return [false, true];
  if (items.length) return [null, ...items.map((item) => item.value)];
  return scope.fields
    .filter((other) => other.rules.some((rule) => rule.refs.includes(node.name)))
    .map((other) => other.peer.value);
}

/** An omitted field is not among the values, yet others may depend on it. This gives it the input that explains them best. */
export function guessOmitted(scope: Scope, values: unknown): void {
  for (const field of scope.fields.filter(isOmitted)) {
    let best = { input: field.state.input.value, count: objections(scope, values).length };
    for (const value of best.count ? guessesFor(field) : []) {
      field.state.put({ value });
      const count = objections(scope, values).length;
      if (count < best.count) best = { input: { value }, count };
    }
    field.state.put(best.input);
  }
  for (const field of scope.fields) {
    const levels = toArray(own(values, field.node.name));
    field.scopes.forEach((inner, at) => guessOmitted(inner, levels[at]));
  }
}
