/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { Fragment } from '../model/borrowed-react.js';
import { drawBox } from './box.js';
import type { DrawnControl } from './control.js';
import { inGroup } from './input-group.js';
import { isTyped } from './input-props.js';
import { contain, h } from './jsx.js';
import { Mirror } from './mirror.js';
import { Plaintext } from './plaintext.js';
import { WidgetHost } from './widget-host.js';

function drawUnboxed(control: DrawnControl, extra: object | undefined): ReactNode {
  if (control.look === 'widget')
    return inGroup(control, <WidgetHost control={control} extra={extra} />);
  if (control.look === 'plaintext') return <Plaintext control={control} extra={extra} />;
  return control.view.drawInput?.(control, extra);
}

/**
 * Adds what every input has around it. The slot's containers go around the whole, because
 * Bootstrap needs an input to be the sibling of its add-ons and of a checkbox's label.
 */
export function finishInput(control: DrawnControl, input: ReactNode): ReactNode {
  const { field, place, look } = control;
  const contained = contain(place.theme.slot(control.view.slot), input);
  const mirrored = look === 'widget' || (field.node.options.readOnly && !isTyped(control));
  const posted = control.view.drawPosted?.(control);
  const follower = field.node.derivation?.draw(control);
  if (!mirrored && !posted && !follower) return contained;
  // First, so that without JavaScript a widget's own named input has the last word.
  return (
    <Fragment>
      {mirrored && <Mirror field={field} place={place} />}
      {posted}
      {follower}
      {contained}
    </Fragment>
  );
}

/** The input, and whether feedback that is drawn next is its sibling. */
export function drawInput(
  control: DrawnControl,
  inPair: boolean,
  extra?: object,
): [input: ReactNode, adjoins: boolean] {
  const { place, view, look } = control;
  const [input, bare] =
    look === 'box'
      ? (view.drawBox ?? drawBox)(control, inPair, extra)
      : [drawUnboxed(control, extra), false];
  return [finishInput(control, input), bare && !place.theme.slot(view.slot).container];
}
