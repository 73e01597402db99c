/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import { isElement, plainText, textOf } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { Fragment } from '../model/borrowed-react.js';
import { viewOf } from './control.js';
import type { DrawnControl } from './control.js';
import { h, Slot } from './jsx.js';
import type { Place } from './place.js';
import { useWatched } from './use-watched.js';

function readText(field: ControlField, place: Place): string {
  const { locale } = place;
  const { node, reading } = field;
  const { prefix, suffix } = node.options;
  const { asText } = viewOf(field);
  if (asText) return asText(field, place);
  if (reading.value === undefined)
    return reading.issue ? plainText(field.inputIn(locale) as Text) : '';
  if (node.secret) return '••••••••';
  const text = node.show?.(reading.value, locale) ?? String(reading.value);
  const unit = (addon: unknown): string => (isElement(addon) ? '' : textOf(addon as Text, place));
  return `${unit(prefix)} ${text} ${unit(suffix)}`.trim();
}

/** The value of a control as text. */
export function Plaintext({
  control,
  extra,
}: {
  control: DrawnControl;
  extra?: object;
}): ReactNode {
  const { field, place, id } = control;
  const lines = (useWatched(readText, field, place) || '—').split('\n');
  return (
    <Slot of={place.theme.slot('plaintext')} id={id} {...extra}>
      {lines.map((line, index) => (
        <Fragment key={index}>
          {index > 0 && <br />}
          {line}
        </Fragment>
      ))}
    </Slot>
  );
}
