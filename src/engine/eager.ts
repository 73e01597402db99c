import type { Field } from './field.js';

/** Whether a field has an error that shows at once. Only a field that can have one is checked. */
export function hasEagerIssue(field: Field): boolean {
  return field.rules.some((rule) => rule.acrossRows) && !!field.verdict.issue?.eager;
}
