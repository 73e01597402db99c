/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import { nameOf, postedValues } from '../mounted/form-data.js';
import { h } from './jsx.js';
import type { Place } from './place.js';
import { useWatched } from './use-watched.js';

/** The name, and then the values. */
function readEntries(field: ControlField, { nameStyle, locale }: Place): string[] {
  const values = field.disabled ? [] : postedValues(field, locale);
  return [nameOf(field, nameStyle), ...values.filter((value) => typeof value === 'string')];
}

/** Hidden inputs that post a field which has no native input to do it. */
export function Mirror({ field, place }: { field: ControlField; place: Place }): ReactNode {
  const [name, ...values] = useWatched(readEntries, field, place);
  const { secret, invisible, options } = field.node;
  // A password would stand in the page for any script or stylesheet to read.
  if (secret) return null;
  const attributes = invisible ? options.attributes : undefined;
  return values.map((value, index) => (
    <input key={index} {...attributes} type="hidden" name={name} value={value} />
  ));
}
