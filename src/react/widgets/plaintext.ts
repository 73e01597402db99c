import { createElement, Fragment } from 'react';
import type { ReactNode } from 'react';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, isElement, plainText, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { toArray } from '../../model/data.js';
import type { ControlField } from '../../validation/field.js';
import type { Control } from '../../views/control.js';
import type { Place } from '../../views/place.js';
import { draw } from '../parts/draw.js';
import { useWatched } from '../use-watched.js';

function readText(field: ControlField, place: Place): string {
  const { locale } = place;
  const { node, reading } = field;
  const { prefix, suffix } = node.options;
  const textOf = (text: unknown): string => plainText(translated(text as Text, place));
  const input = field.inputIn(locale);
  if (node.shape === 'flag') return builtIn(input ? phrases.yes : phrases.no, locale);
  if (node.shape === 'choice' || node.shape === 'choices') {
    const chosen = field.items.filter((item) => toArray(input).includes(item.key));
    return chosen.map((item) => textOf(item.label)).join(', ');
  }
  if (reading.value === undefined) return reading.issue ? plainText(input as Text) : '';
  if (node.kind === 'password') return '••••••••';
  const text = node.show?.(reading.value, locale) ?? String(reading.value);
  const unit = (addon: unknown): string => (isElement(addon) ? '' : textOf(addon));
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
