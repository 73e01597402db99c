import { createElement, Fragment } from 'react';
import type { Text } from '../../i18n/text.js';
import { shownIssues } from '../../state/reports.js';
import type { Field } from '../../validation/field.js';
import { messageOf } from '../../validation/messages.js';
import type { FieldState } from '../../views/field-state.js';
import type { Place } from '../../views/place.js';
import { useWatched } from '../use-watched.js';

export function errorOf(field: Field, place: Place): Text {
  const messages = shownIssues(field)?.map((issue) => messageOf(issue, field, place));
  if (!messages || messages.length === 1) return messages?.[0];
  return createElement(Fragment, null, ...messages.flatMap((message) => [' ', message]).slice(1));
}

/** After "Wrong e-mail or password", a green tick would vouch for the very fields in doubt. */
function blamesFields({ failed, formIssues }: Place['store']): boolean {
  return failed.get() && !formIssues.get().length;
}

function readState(field: Field, place: Place): FieldState {
  const { entry, disabled } = field;
  const { showValidation, store } = place;
  const error = errorOf(field, place);
  const judged = !error && !disabled && (showValidation === true || entry.checked.get());
  const passes = judged && field.reading.value !== undefined && 'value' in field.verdict;
  return {
    path: field.path,
    disabled: disabled || place.locked,
    required: !disabled && field.required,
    items: field.items,
    error,
    valid: passes && (showValidation === 'auto' ? blamesFields(store) : showValidation),
    pending: judged && field.verdict.pending ? entry.input.get() : undefined,
  };
}

export function useFieldState(field: Field, place: Place): FieldState {
  return useWatched(readState, field, place);
}
