/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { translated } from '../i18n/text.js';
import type { SlotName } from '../renderer/slots.js';
import { feedbackOf } from './display.js';
import type { Annotated } from './display.js';
import { draw, drawKeyed, h } from './jsx.js';
import { NoteErrorPlace, RunAsyncChecks } from './message-effects.js';
import { keyOf, keyUnlessString } from './text-nodes.js';

function effectOf({ field, place: { mounted, manual }, display }: Annotated): ReactNode {
  if (display.pending)
    return <RunAsyncChecks mounted={mounted} field={field} input={display.pending} />;
  return manual && display.error && <NoteErrorPlace mounted={mounted} field={field} />;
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
  const effect = effectOf(subject);
  if (effect) return drawKeyed(keyOf(message), slot, props, [message, effect]);
  return drawKeyed(keyUnlessString(message), slot, props, [message]);
}

export function drawDescription(
  { field, place, id }: Annotated,
  name: SlotName = 'description',
  extra?: object,
): ReactNode {
  const text = translated(field.node.options.description, place);
  return text ? draw(place.theme.slot(name), { id: `${id}_description`, ...extra }, text) : null;
}
