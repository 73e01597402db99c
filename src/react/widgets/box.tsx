import type { ReactNode } from 'react';
import { labelText } from '../../validation/messages.js';
import type { Control } from '../../views/control.js';
import { inputProps, inputSlotOf, isTyped, placeholderOf } from '../../views/input-props.js';
import { draw } from '../parts/draw.js';
import { drawLabel } from '../parts/label.js';
import { addonIds, drawGroup, hasGroup } from './input-group.js';
import { NativeInput } from './native-input.js';
import { Select } from './select.js';
import { FileLabel, paintsFile } from './upload.js';

export function floats(control: Control): boolean {
  const { field, place, look } = control;
  const { settings, mode } = place.theme;
  const { kind, label, options } = field.node;
  if (!settings.floatingLabels || settings.version !== 5 || mode !== 'vertical') return false;
  const suits = look === 'box' && (isTyped(control) || kind === 'select');
  return suits && label != null && !options.hideLabel;
}

/** Whether the input is a sibling of whatever is drawn after it. */
export function isBare(control: Control): boolean {
  return !hasGroup(control) && !floats(control) && !paintsFile(control);
}

function drawElement(control: Control, floating: boolean, extra: object | undefined): ReactNode {
  const { field, place } = control;
  const { options, shape } = field.node;
  const slot = inputSlotOf(control);
  // A label floats only above an input with a placeholder, which a native picker may not have.
  const needsPlaceholder = floating && slot !== 'select' && !field.node.limit;
  const labelledTwice = shape === 'files' && (paintsFile(control) || options.buttonCaption);
  const own = {
    placeholder: needsPlaceholder ? placeholderOf(control) || ' ' : undefined,
    // A floating label fixes the height of its input at one line.
    style: floating && options.rows ? { height: 'auto' } : undefined,
    'aria-label': labelledTwice ? labelText(field, place) : undefined,
    'aria-describedby': addonIds(control),
  };
  const props = inputProps(control, own, extra);
  if (slot === 'select') return <Select control={control} props={props} />;
  const tag = slot === 'textarea' ? slot : 'input';
  return <NativeInput tag={tag} field={field} place={place} props={props} />;
}

/** An input, textarea, select or upload, with its add-ons and, in a pair, its floating label. */
export function drawBox(control: Control, inPair: boolean, extra?: object): ReactNode {
  const { theme } = control.place;
  const floating = inPair && floats(control);
  let box = drawElement(control, floating, extra);
  if (floating)
    box = draw(theme.slot('floating'), undefined, box, drawLabel(control, 'floatingLabel'));
  if (paintsFile(control))
    box = draw(theme.slot('file'), undefined, box, <FileLabel control={control} />);
  return hasGroup(control) ? drawGroup(control, box) : box;
}
