import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import type { SlotName } from '../renderer/slots.js';
import { floats } from './box.js';
import { controlOf } from './control.js';
import type { DrawnControl } from './control.js';
import { useDisplay } from './display.js';
import { drawDescription, drawFeedback } from './feedback.js';
import { drawInput } from './input.js';
import { draw } from './jsx.js';
import { drawLabel } from './label.js';
import type { PartProps } from './place.js';

/** A label, and beside or below it the input, the feedback and the description. */
export function drawPair(
  { field, place: { theme } }: DrawnControl,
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
  const control = controlOf(field, place, useDisplay(field, place));
  const { view, look } = control;
  if (look === view.look) return view.drawPair?.(control, extra);
  const label = !floats(control) && drawLabel(control, 'label');
  const [input, adjoins] = drawInput(control, true);
  const content = [input, drawFeedback(control, adjoins), drawDescription(control)];
  return drawPair(control, 'pair', extra, label, content);
}
