import { describeIssue } from '../i18n/issue.js';
import type { Issue } from '../i18n/issue.js';
import { plainText, textOf } from '../i18n/text.js';
import type { Language, Text } from '../i18n/text.js';
import { isControl, onPage } from './field.js';
import type { Field } from './field.js';

/** The label as characters. A field without one goes by its name. */
export function labelText({ node }: Field, language: Language): string {
  return ('label' in node && textOf(node.label, language)) || node.name;
}

/** What `{value}` stands for. A message may be sent or logged, so it never holds a password. */
function valueText(field: Field, { locale, translate }: Language): string {
  if (!isControl(field) || field.node.secret) return '';
  const node = onPage(field);
  const value = node.shape === 'text' ? field.inputIn(locale) : field.reading.value;
  if (typeof value === 'string' && node.shape === 'text' && !node.wallTime) return value.trim();
  return node.show?.(value, locale, translate) ?? plainText(value as Text);
}

export function messageOf(issue: Issue, field: Field | undefined, language: Language): Text {
  const context =
    field && (() => ({ label: labelText(field, language), value: valueText(field, language) }));
  return describeIssue(issue, language, context);
}
