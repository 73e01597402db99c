import type { Field } from '../engine/field.js';
import { messageOf } from '../engine/messages.js';
import { shownIssues } from '../engine/shown-issues.js';
import type { Issue } from '../i18n/issue.js';
import type { Text } from '../i18n/text.js';
import { createElement, Fragment } from '../model/borrowed-react.js';
import { holdsComponent } from '../model/component-text.js';
import { own } from '../model/data.js';
import type { Place } from './place.js';
import { withoutTags } from './text-nodes.js';

/** Stands around the name of a label while its message is filled in. No text holds it. */
const MARK = '\ufff9';

/** A message, with the labels in it that only React can tell the text of. */
function drawMessage(issue: Issue, field: Field, place: Place): Text {
  const labels: Record<string, Text> = {
    label: 'label' in field.node && field.node.label,
    ...issue.labels,
  };
  const marks = Object.keys(labels).flatMap((name) =>
    holdsComponent(labels[name]) ? [[name, MARK + name + MARK]] : [],
  );
  if (!marks.length) return messageOf(issue, field, place);
  const params: Issue['params'] = (...given) => ({
    ...issue.params?.(...given),
    ...Object.fromEntries(marks),
  });
  const text = messageOf({ ...issue, params }, field, place);
  if (typeof text !== 'string' || !text.includes(MARK)) return text;
  return withoutTags(
    text.split(MARK).map((part, at) => (at % 2 ? (own(labels, part) as Text) : part)),
  );
}

/** All the errors that a field shows, as one text. */
export function errorOf(field: Field, place: Place): Text {
  const messages = shownIssues(field)?.map((issue) => drawMessage(issue, field, place));
  if (!messages || messages.length === 1) return messages?.[0];
  return createElement(Fragment, null, ...messages.flatMap((message) => [' ', message]).slice(1));
}
