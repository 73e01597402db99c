import { createElement } from 'react';
import type { ReactNode } from 'react';
import { translated } from '../../i18n/text.js';
import type { SlotName } from '../../renderer/slots.js';
import { feedbackOf } from '../../views/field-state.js';
import type { Annotated } from '../../views/field-state.js';
import { Checker, Outlet } from './attendants.js';
import { draw } from './draw.js';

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
