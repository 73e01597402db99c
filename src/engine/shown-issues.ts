import type { Issue } from '../i18n/issue.js';
import type { Field } from './field.js';
import type { Scope } from './scope.js';

/** The errors that a field shows: those from outside, or else its own once it has been checked. */
export function shownIssues(field: Field): readonly Issue[] | undefined {
  const { external, checked } = field.state;
  const issue = checked.get() && field.verdict.issue;
  return external.get() ?? (issue ? [issue] : undefined);
}

export function invalidFields(root: Scope): Field[] {
  return root.select((field) => !!shownIssues(field));
}
