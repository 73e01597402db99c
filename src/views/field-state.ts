import * as phrases from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import type { ListedItem } from '../model/items.js';
import type { SlotName } from '../renderer/slots.js';
import type { Field } from '../validation/field.js';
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

export function validityOf({ error, valid }: FieldState): SlotName | undefined {
  return error ? 'inputInvalid' : valid ? 'inputValid' : undefined;
}

/** A control or a `repeat`: whatever has messages under it. */
export interface Annotated {
  field: Field & { node: { options: { description?: Text; validFeedback?: Text } } };
  place: Place;
  state: FieldState;
  id: string;
}

export function feedbackOf({ field, place, state }: Annotated): [SlotName, Text] | undefined {
  const { validFeedback } = field.node.options;
  if (state.error) return ['feedbackInvalid', state.error];
  if (state.pending) return ['feedbackPending', builtIn(phrases.checking, place.locale)];
  if (state.valid && validFeedback) return ['feedbackValid', translated(validFeedback, place)];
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
