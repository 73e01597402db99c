import type { Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Issue } from '../i18n/issue.js';
import type { Outcome } from './part.js';
import { follow, visitPresent } from './reading.js';
import type { DocumentForm } from './reading.js';
import { faultsOf } from './schema/faults.js';
import type { Blame, Fault } from './schema/faults.js';
import { inPlace, issueOf, missing } from './wording.js';

/** What a schema has against a form: the first issue of each field, and those that have none. */
export interface Judgement {
  byField: Map<Field, Issue>;
  others: Issue[];
}

/** An object has no place for an error. */
function shownBy(outcome: Outcome | undefined): Field | undefined {
  return outcome?.field?.node.type === 'nested' ? undefined : outcome?.field;
}

function place(root: Outcome, fault: Fault): [Field | undefined, Issue] {
  const [trail, rest] = follow(root, fault.path);
  const last = trail.at(-1) as Outcome;
  const keyField = !rest.length && (fault.ofKey || fault.keyword === 'false') && last.key?.field;
  if (keyField) return [keyField, issueOf({ ...fault, ofKey: true }, keyField)];
  const field = fault.ofKey && !rest.length ? undefined : shownBy(last);
  // An item of a multiple choice is no place that a person knows of.
  if (field && (!rest.length || (field.node.type === 'control' && field.node.shape === 'choices')))
    return [field, issueOf(fault, field)];
  const issue = issueOf(fault, undefined);
  if (field) return [field, inPlace(issue, rest)];
  const list = fault.keyword === 'uniqueItems' ? shownBy(trail.at(-2)) : undefined;
  const labels = trail.slice(list ? -1 : 1).map((it) => it.label);
  return [list, inPlace(issue, [...labels, ...rest])];
}

export function judge(root: Scope, outcome: Outcome): Judgement {
  const { checker } = root.form as DocumentForm;
  const document = outcome.needed;
  const blame: Blame = (union, path) => {
    const [trail, rest] = follow(outcome, path);
    return rest.length ? undefined : trail.at(-1)?.blame?.(union);
  };
  checker.restart();
  const faults = document === undefined ? [] : faultsOf(checker, checker.root, document, blame);
  const placed: [Field | undefined, Issue][] = [];
  visitPresent(outcome, ({ field, needed, issues = [] }, isRequired) => {
    placed.push(...issues);
    // A blank row stands in the document as `null`, or not at all.
    if (isRequired && needed === undefined) placed.push([field, missing(field)]);
  });
  for (const fault of faults) placed.push(place(outcome, fault));
  const judgement: Judgement = { byField: new Map(), others: [] };
  for (const [field, issue] of placed) {
    if (!field) judgement.others.push(issue);
    else if (!judgement.byField.has(field)) judgement.byField.set(field, issue);
  }
  return judgement;
}
