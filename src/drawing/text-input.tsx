/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { Handling } from '../mounted/inputs.js';
import type { DrawnControl } from './control.js';
import { inputProps } from './input-props.js';
import { h } from './jsx.js';
import { NativeInput } from './native-input.js';

/** The input or textarea of a control that is typed into, for a view that adds to its props. */
export function drawTextInput(
  control: DrawnControl,
  first: object | undefined,
  last: object | undefined,
  handling?: Handling,
): ReactNode {
  const { field, place, view } = control;
  const tag = view.slot === 'textarea' ? 'textarea' : 'input';
  const props = inputProps(control, first, last);
  return <NativeInput tag={tag} field={field} place={place} props={props} handling={handling} />;
}
