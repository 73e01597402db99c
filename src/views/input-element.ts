import type { ReactNode } from 'react';
import type { Handling } from '../state/inputs.js';
import type { Control } from './control.js';
import { inputProps } from './input-props.js';

/** An `<input>` that holds something else than text: a checkbox, an item of a list, an upload. */
export function drawInputElement(
  control: Control,
  handling: Handling,
  own?: object,
  extra?: object,
): ReactNode {
  const { field, place } = control;
  const { createElement, NativeInput } = place.ui;
  const props = inputProps(control, own, extra);
  return createElement(NativeInput, { tag: 'input', field, place, props, handling });
}
