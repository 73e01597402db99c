/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { h } from '../../drawing/jsx.js';
import type { PartProps, Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import { isControl } from '../../engine/field.js';
import type { ControlField } from '../../engine/field.js';
import { toArray } from '../../model/data.js';
import { nameOf, postedValues } from '../../mounted/form-data.js';
import { sourceOf } from './items.js';

/** The chosen items that nobody can untick. */
export function lockedKeys(field: ControlField, input: unknown): string[] {
  return field.items.flatMap(({ key, disabled, kept }) =>
    disabled && kept && toArray(input).includes(key) ? key : [],
  );
}

/** Each name, followed by its value. */
function readEntries(field: ControlField, { nameStyle, locale }: Place): string[] {
  if (field.disabled) return [];
  const entries = lockedKeys(field, field.inputIn(locale)).flatMap((key) => [
    nameOf(field, nameStyle),
    key,
  ]);
  const source = sourceOf(field);
  if (!source?.visible || !source.disabled || !isControl(source) || source.node.secret)
    return entries;
  const values = postedValues(source, locale).filter((value) => typeof value === 'string');
  return [...entries, ...values.flatMap((value) => [nameOf(source, nameStyle), value])];
}

function PostedChoices({ field, place }: PartProps<ControlField>): ReactNode {
  const entries = useWatched(readEntries, field, place);
  return entries.map(
    (name, at) =>
      at % 2 === 0 && <input key={at} type="hidden" name={name} value={entries[at + 1]} />,
  );
}

/** A browser posts nothing that is disabled: neither a chosen item, nor the field that items follow. */
export function drawPosted({ field, place }: DrawnControl): ReactNode {
  return <PostedChoices field={field} place={place} />;
}
