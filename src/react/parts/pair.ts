import type { ReactNode } from 'react';
import type { SlotName } from '../../renderer/slots.js';
import type { ControlField } from '../../validation/field.js';
import { controlOf } from '../../views/control.js';
import type { Control } from '../../views/control.js';
import type { PartProps } from '../../views/place.js';
import { floats } from '../widgets/box.js';
import { drawInput } from '../widgets/input.js';
import { draw } from './draw.js';
import { drawDescription, drawFeedback } from './feedback.js';
import { useFieldState } from './field-state.js';
import { drawLabel } from './label.js';

/** A label, and beside or below it the input, the feedback and the description. */
export function drawPair(
  { field, place: { theme } }: Control,
  name: SlotName,
  extra: object | undefined,
  label: ReactNode,
  content: ReactNode[],
): ReactNode {
  const { options } = field.node;
  const offset = (!label || options.hideLabel) && options.offset !== false;
  const nonLabel = theme.slot('nonLabel', offset && 'nonLabelOffset');
  // A fragment in the place of no element would cost every field a fiber.
  const rest =
    nonLabel.elementName || nonLabel.container ? [draw(nonLabel, undefined, ...content)] : content;
  return draw(theme.slot(name), extra, label, ...rest);
}

/** A control with all its pieces, as the renderer lays them out. */
export function ControlPair({ field, place, extra }: PartProps<ControlField>): ReactNode {
  const control = controlOf(field, place, useFieldState(field, place));
  const { view, look } = control;
  if (look === view.look) return view.drawPair?.(control, extra);
  const label = !floats(control) && drawLabel(control, 'label');
  const [input, adjoins] = drawInput(control, true);
  const content = [input, drawFeedback(control, adjoins), drawDescription(control)];
  return drawPair(control, 'pair', extra, label, content);
}
