import { createElement } from 'react';
import type { ReactNode } from 'react';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import type { SlotName } from '../../renderer/slots.js';
import type { Field } from '../../validation/field.js';
import { Checker, Outlet } from './attendants.js';
import { draw } from './draw.js';
import type { FieldState } from './field-state.js';
import type { Place } from './place.js';

/** A control or a `repeat`: whatever has messages under it. */
interface Annotated {
  field: Field & { node: { options: { description?: Text; validFeedback?: Text } } };
  place: Place;
  state: FieldState;
  id: string;
}

function feedbackOf({ field, place, state }: Annotated): [SlotName, Text] | undefined {
  const { validFeedback } = field.node.options;
  if (state.error) return ['feedbackInvalid', state.error];
  if (state.pending) return ['feedbackPending', builtIn(phrases.checking, place.locale)];
  if (state.valid && validFeedback) return ['feedbackValid', translated(validFeedback, place)];
  return undefined;
}

function attendantOf({ field, place: { store, manual }, state }: Annotated): ReactNode {
  if (state.pending) return createElement(Checker, { store, field, input: state.pending });
  return manual && state.error && createElement(Outlet, { store, field });
}

/** `adjacent` says that it follows the input as a sibling, where Bootstrap shows it unasked. */
export function drawFeedback(subject: Annotated, adjacent: boolean, extra?: object): ReactNode {
  const [kind, message] = feedbackOf(subject) ?? [];
  if (!kind) return null;
  const { theme } = subject.place;
  const shown = adjacent && !theme.slot('feedback', kind).container;
  const role = kind === 'feedbackPending' ? 'status' : undefined;
  const slot = theme.slot('feedback', kind, !shown && 'feedbackDetached');
  const props = { id: `${subject.id}_feedback`, role, ...extra };
  const attendant = attendantOf(subject);
  return attendant ? draw(slot, props, message, attendant) : draw(slot, props, message);
}

export function drawDescription(
  { field, place, id }: Annotated,
  name: SlotName = 'description',
  extra?: object,
): ReactNode {
  const text = translated(field.node.options.description, place);
  return text ? draw(place.theme.slot(name), { id: `${id}_description`, ...extra }, text) : null;
}

export function describedBy(subject: Annotated): string | undefined {
  const { field, place, id } = subject;
  const drawn = (name: SlotName): unknown => place.theme.slot(name).elementName;
  const ids: string[] = [];
  if (feedbackOf(subject) && drawn('feedback')) ids.push(`${id}_feedback`);
  if (field.node.options.description && drawn('description')) ids.push(`${id}_description`);
  return ids.join(' ') || undefined;
}
