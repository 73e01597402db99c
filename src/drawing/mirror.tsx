/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import { Fragment } from '../model/borrowed-react.js';
import { nameOf, postedValues } from '../mounted/form-data.js';
import { h } from './jsx.js';
import { NativeInput } from './native-input.js';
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
  // A password would stand in the page for any script or stylesheet to read.
  if (field.node.secret) return null;
  return values.map((value, index) => (
    <input key={index} type="hidden" name={name} value={value} />
  ));
}

function readName(field: ControlField, { nameStyle }: Place): string | false {
  return !field.disabled && nameOf(field, nameStyle);
}

/** The input of a control with nothing to see. A script may fill it in, as a captcha does. */
export function HiddenInput({ field, place }: { field: ControlField; place: Place }): ReactNode {
  const name = useWatched(readName, field, place);
  const props = { ...field.node.options.attributes, type: 'hidden', name };
  return (
    name && (
      <Fragment>
        {field.node.derivation?.draw({ field, place })}
        <NativeInput tag="input" field={field} place={place} props={props} />
      </Fragment>
    )
  );
}
