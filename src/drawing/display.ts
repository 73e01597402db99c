import type { Field } from '../engine/field.js';
import * as phrases from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import type { ListedItem } from '../model/items.js';
import type { Reports } from '../mounted/reports.js';
import type { SlotName } from '../renderer/slots.js';
import { errorOf } from './message.js';
import type { Place } from './place.js';
import { useSteady } from './use-watched.js';

/** What the parts of a field show. Typing changes none of it until a message comes or goes. */
export interface Display {
  path: string;
  disabled: boolean;
  required: boolean;
  items: readonly ListedItem[];
  error: Text;
  valid: boolean;
  /** The input whose async checks are awaited. */
  pending: object | undefined;
}

/** After "Wrong e-mail or password", a green tick would vouch for the very fields in doubt. */
function blamesFields({ refused, formIssues, places }: Reports): boolean {
  return refused && !formIssues.length && !places.hasUnplaced;
}

function readDisplay(field: Field, place: Place): Display {
  const { state, disabled } = field;
  const { showValidation, mounted } = place;
  const error = errorOf(field, place);
  const judged = !error && !disabled && (showValidation === true || state.checked.get());
  const passes = judged && field.reading.value !== undefined && 'value' in field.verdict;
  return {
    path: field.path,
    disabled: disabled || place.locked,
    required: !disabled && field.required,
    items: field.items,
    error,
    valid: passes && (showValidation === 'auto' ? blamesFields(mounted.reports) : showValidation),
    pending: judged && field.verdict.pending ? field.input : undefined,
  };
}

export function useDisplay(field: Field, place: Place): Display {
  return useSteady(place, readDisplay, field, place);
}

export function validityOf({ error, valid }: Display): SlotName | undefined {
  return error ? 'inputInvalid' : valid ? 'inputValid' : undefined;
}

/** A control or a `repeat`: whatever has messages under it. */
export interface Annotated {
  field: Field & { node: { options: { description?: Text; validFeedback?: Text } } };
  place: Place;
  display: Display;
  id: string;
}

export function feedbackOf({ field, place, display }: Annotated): [SlotName, Text] | undefined {
  const { validFeedback } = field.node.options;
  if (display.error) return ['feedbackInvalid', display.error];
  if (display.pending) return ['feedbackPending', builtIn(phrases.checking, place.locale)];
  if (display.valid && validFeedback) return ['feedbackValid', translated(validFeedback, place)];
  return undefined;
}

export function describedBy(subject: Annotated): string | undefined {
  const { field, place, id } = subject;
  const drawn = (name: SlotName): unknown => place.theme.slot(name).elementName;
  const ids: string[] = [];
  if (feedbackOf(subject) && drawn('feedback')) ids.push(`${id}_feedback`);
  if (field.node.options.description && drawn('description')) ids.push(`${id}_description`);
  return ids.join(' ') || undefined;
}
