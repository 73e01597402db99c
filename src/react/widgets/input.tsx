import type { ReactNode } from 'react';
import type { Control } from '../../views/control.js';
import { inputSlotOf, isTyped } from '../../views/input-props.js';
import { contain } from '../parts/draw.js';
import { hasLegend } from '../parts/label.js';
import { drawBox, isBare } from './box.js';
import { drawCheckInput, drawList } from './checks.js';
import { Mirror } from './mirror.js';
import { Plaintext } from './plaintext.js';
import { WidgetHost } from './widget-host.js';

function drawBare(control: Control, inPair: boolean, extra: object | undefined): ReactNode {
  switch (control.look) {
    case 'box':
      return drawBox(control, inPair, extra);
    case 'check':
      return drawCheckInput(control, undefined, extra);
    case 'list':
      return drawList(
        control,
        inPair && hasLegend(control) && control.field.node.label != null,
        extra,
      );
    case 'widget':
      return <WidgetHost control={control} extra={extra} />;
    case 'plaintext':
      return <Plaintext control={control} extra={extra} />;
  }
}

/**
 * Adds what every input has around it. The slot's containers go around the whole, because
 * Bootstrap needs an input to be the sibling of its add-ons and of a checkbox's label.
 */
export function finishInput(control: Control, input: ReactNode): ReactNode {
  const { field, place, look } = control;
  const contained = contain(place.theme.slot(inputSlotOf(control)), input);
  const mirrored = look === 'widget' || (field.node.options.readOnly && !isTyped(control));
  if (!mirrored) return contained;
  // First, so that without JavaScript a widget's own named input has the last word.
  return (
    <>
      <Mirror field={field} place={place} />
      {contained}
    </>
  );
}

export function drawInput(control: Control, inPair: boolean, extra?: object): ReactNode {
  return finishInput(control, drawBare(control, inPair, extra));
}

/** Whether feedback that is drawn next is a sibling of the input. */
export function feedbackAdjoins(control: Control): boolean {
  const { place, look } = control;
  return look === 'box' && isBare(control) && !place.theme.slot(inputSlotOf(control)).container;
}
