import type { ReactNode } from 'react';
import { nameOf, postedValues } from '../../state/form-data.js';
import type { ControlField } from '../../validation/field.js';
import type { Place } from '../../views/place.js';
import { useWatched } from '../use-watched.js';

/** The name, and then the values. */
function readEntries(field: ControlField, { nameStyle, locale }: Place): string[] {
  const values = field.disabled ? [] : postedValues(field, locale);
  return [nameOf(field, nameStyle), ...values.filter((value) => typeof value === 'string')];
}

/** Hidden inputs that post a field which has no native input to do it. */
export function Mirror({ field, place }: { field: ControlField; place: Place }): ReactNode {
  const [name, ...values] = useWatched(readEntries, field, place);
  const { kind, options } = field.node;
  // A password would stand in the page for any script or stylesheet to read.
  if (kind === 'password') return null;
  const attributes = kind === 'hidden' ? options.attributes : undefined;
  return values.map((value, index) => (
    <input key={index} {...attributes} type="hidden" name={name} value={value} />
  ));
}
