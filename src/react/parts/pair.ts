import type { ReactNode } from 'react';
import type { ControlField } from '../../validation/field.js';
import { controlOf } from '../../views/control.js';
import type { Control } from '../../views/control.js';
import type { Place } from '../../views/place.js';
import { floats } from '../widgets/box.js';
import { drawCheckbox } from '../widgets/checks.js';
import { drawInput, feedbackAdjoins, finishInput } from '../widgets/input.js';
import { draw } from './draw.js';
import { drawDescription, drawFeedback } from './feedback.js';
import { useFieldState } from './field-state.js';
import { drawLabel, hasLegend } from './label.js';

export interface PartProps<F> {
  field: F;
  place: Place;
  /** Props that a manual layout gives the element. */
  extra?: object | undefined;
}

/** The input, the feedback and the description. */
function contentOf(control: Control): ReactNode[] {
  const description = drawDescription(control);
  if (control.look !== 'check') {
    return [drawInput(control, true), drawFeedback(control, feedbackAdjoins(control)), description];
  }
  // In a line, the holder of a checkbox lays its children out side by side.
  if (control.place.theme.mode === 'inline') {
    const input = finishInput(control, drawCheckbox(control, null, null));
    return [input, drawFeedback(control, false), description];
  }
  return [finishInput(control, drawCheckbox(control, drawFeedback(control, true), description))];
}

/** A control with all its pieces, as the renderer lays them out. */
export function ControlPair({ field, place, extra }: PartProps<ControlField>): ReactNode {
  const { options } = field.node;
  const control = controlOf(field, place, useFieldState(field, place));
  const { theme } = control.place;
  const list = control.look === 'list';
  const label =
    control.look !== 'check' &&
    !floats(control) &&
    drawLabel(control, list ? 'listLabel' : 'label', undefined, list && hasLegend(control));
  const offset = (!label || options.hideLabel) && options.offset !== false;
  const nonLabel = theme.slot('nonLabel', offset && 'nonLabelOffset');
  const content = contentOf(control);
  // A fragment in the place of no element would cost every field a fiber.
  const rest =
    nonLabel.elementName || nonLabel.container ? [draw(nonLabel, undefined, ...content)] : content;
  return draw(theme.slot(list ? 'listPair' : 'pair'), extra, label, ...rest);
}
