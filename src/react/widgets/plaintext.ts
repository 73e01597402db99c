import { createElement, Fragment } from 'react';
import type { ReactNode } from 'react';
import { isElement, plainText, textOf } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import type { ControlField } from '../../validation/field.js';
import { viewOf } from '../../views/control.js';
import type { Control } from '../../views/control.js';
import type { Place } from '../../views/place.js';
import { draw } from '../parts/draw.js';
import { useWatched } from '../use-watched.js';

function readText(field: ControlField, place: Place): string {
  const { locale } = place;
  const { node, reading } = field;
  const { prefix, suffix } = node.options;
  const { asText } = viewOf(field);
  if (asText) return asText(field, place);
  if (reading.value === undefined)
    return reading.issue ? plainText(field.inputIn(locale) as Text) : '';
  if (node.kind === 'password') return '••••••••';
  const text = node.show?.(reading.value, locale) ?? String(reading.value);
  const unit = (addon: unknown): string => (isElement(addon) ? '' : textOf(addon as Text, place));
  return `${unit(prefix)} ${text} ${unit(suffix)}`.trim();
}

/** The value of a control as text. */
export function Plaintext({ control, extra }: { control: Control; extra?: object }): ReactNode {
  const { field, place, id } = control;
  const lines = (useWatched(readText, field, place) || '—').split('\n');
  const text = createElement(
    Fragment,
    null,
    ...lines.flatMap((line) => [createElement('br'), line]).slice(1),
  );
  return draw(place.theme.slot('plaintext'), { id, ...extra }, text);
}
