/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import { isElement, plainText, textOf } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { createElement } from '../model/borrowed-react.js';
import { isObject } from '../model/data.js';
import { viewOf } from './control.js';
import type { DrawnControl } from './control.js';
import { drawKeyed, h, Slot } from './jsx.js';
import type { Place } from './place.js';
import { keyOf, keyUnlessString } from './text-nodes.js';
import { useWatched } from './use-watched.js';

/** A widget's value may be any JSON. */
function primitivesIn(value: unknown): string {
  return isObject(value) ? Object.values(value).map(primitivesIn).join(', ') : String(value ?? '');
}

/** What a control holds, as a person reads it. */
export function readText(field: ControlField, place: Place): Text {
  const { locale } = place;
  const { node, reading } = field;
  const { prefix, suffix } = node.options;
  const { asText } = viewOf(field);
  if (asText) return asText(field, place);
  if (reading.value === undefined)
    return reading.issue ? plainText(field.inputIn(locale) as Text) : '';
  if (node.secret) return '••••••••';
  const text = node.show?.(reading.value, locale) ?? primitivesIn(reading.value);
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
  const text = useWatched(readText, field, place) || '—';
  const parts =
    typeof text === 'string'
      ? text
          .split('\n')
          .flatMap((line) => [createElement('br'), line])
          .slice(1)
      : [text];
  const slot = place.theme.slot('plaintext');
  // Right to left, a minus would move behind its digits.
  if (field.node.attributes?.['dir'] && /^-|-\d/.test(keyOf(text))) {
    return (
      <Slot of={slot} id={id} {...extra}>
        <bdi dir="ltr">{text}</bdi>
      </Slot>
    );
  }
  return drawKeyed(
    parts.length > 1 ? keyOf(text) : keyUnlessString(text),
    slot,
    { id, ...extra },
    parts,
  );
}
