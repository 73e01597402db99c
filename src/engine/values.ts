import * as phrases from '../i18n/phrases.js';
import { hideQuoted } from '../i18n/quoting.js';
import type { Data } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import { listErrors } from '../model/errors.js';
import { isControl } from './field.js';
import type { ControlField, Field } from './field.js';
import type { Scope } from './scope.js';
import { quotable } from './verdict.js';

/** Gives the value of a control, or `undefined` to leave it out. */
export type PickValue = (field: ControlField) => unknown;

export function gatherField(field: Field, pick: PickValue): unknown {
  if (!field.active || field.node.type === 'button') return undefined;
  if (isControl(field)) return pick(field);
  const levels = field.scopes.map((scope) => gather(scope, pick));
  return field.node.type === 'repeat' ? levels : levels[0];
}

/** Builds an object in the shape of the values from the active fields. */
export function gather(scope: Scope, pick: PickValue): Data {
  const values: Data = {};
  for (const field of scope.fields) {
    const value = gatherField(field, pick);
    if (value !== undefined) values[field.node.name] = value;
  }
  return values;
}

function unlessOmitted(pick: PickValue): PickValue {
  return (field) => (field.node.options.omitted ? undefined : pick(field));
}

/** The value of a control that can be read, whatever its rules say. Only a schema knows its own. */
function readable(field: ControlField): unknown {
  const { value, issue } = field.reading;
  if (issue) return undefined;
  return field.node.options.schema && value !== undefined ? field.verdict.value : field.peer.value;
}

export const drafted = unlessOmitted(readable);

/** The fields that read correctly. */
export function draftOf(root: Scope): Data {
  return passedOf(root, drafted);
}

export function draftOfField(field: Field): unknown {
  return gatherField(field, readable);
}

export const passing = unlessOmitted((field) => field.verdict.value);

/** The fields that pass. One whose async checks have not run is not among them. */
export function passedOf(root: Scope, pick = passing): Data {
  return (root.form.adapter?.toDraft ?? gather)(root, pick);
}

export function issuesOf(errors: unknown, final?: boolean): PathIssue[] {
  return listErrors(errors).map(([path, message]) => [
    path,
    { phrase: phrases.invalid, message, final },
  ]);
}

/** The issues of a whole-form check, whose messages may quote any field. */
export function quoting(root: Scope, issues: readonly PathIssue[]): PathIssue[] {
  const typed = quotable(root.select(isControl).flatMap((field) => field.reading.value));
  return issues.map(([path, it]) => [path, { ...it, message: hideQuoted(it.message, typed) }]);
}

/** The values of a form whose fields all pass, or what the whole-form checks have against them. */
export async function conclude(root: Scope): Promise<{ values: Data } | { issues: PathIssue[] }> {
  const { adapter, validate } = root.form;
  const gathered = gather(root, passing);
  const outcome = adapter ? await adapter.finish(gathered, root) : { values: gathered };
  const issues = 'values' in outcome ? issuesOf(await validate?.(outcome.values)) : outcome.issues;
  return issues.length ? { issues: quoting(root, issues) } : outcome;
}
