import { createElement, Fragment } from 'react';
import type { Text } from '../../i18n/text.js';
import type { ListedItem } from '../../model/items.js';
import type { SlotName } from '../../renderer/slots.js';
import type { Field } from '../../validation/field.js';
import { messageOf } from '../../validation/messages.js';
import { shownIssues } from '../state/reports.js';
import { useWatched } from '../state/use-watched.js';
import type { Place } from './place.js';

/** What the parts of a field show. Typing changes none of it until a message comes or goes. */
export interface FieldState {
  path: string;
  disabled: boolean;
  required: boolean;
  items: readonly ListedItem[];
  error: Text;
  valid: boolean;
  /** The input whose async checks are awaited. */
  pending: object | undefined;
}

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

export function validityOf({ error, valid }: FieldState): SlotName | undefined {
  return error ? 'inputInvalid' : valid ? 'inputValid' : undefined;
}

export function useFieldState(field: Field, place: Place): FieldState {
  return useWatched(readState, field, place);
}
