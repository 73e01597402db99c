import type { MouseEvent, ReactNode } from 'react';
import { INTENT } from '../model/posting.js';
import type { SlotName } from '../renderer/slots.js';
import type { NodeProps, Place } from './place.js';
import { busyProps, mergeProps } from './props.js';

export function drawButtonLine({ ui, theme }: Place, ...buttons: ReactNode[]): ReactNode {
  return ui.draw(theme.slot('buttons'), undefined, ...buttons);
}

export function Buttons({ placed: { children }, place }: NodeProps): ReactNode {
  const { drawButtonPair, drawNodes } = place.ui;
  const buttons = drawNodes(children, { ...place, inButtonLine: true });
  if (place.inButtonLine || place.plaintext) return buttons;
  const offset = !children.some(
    ({ node }) => node.type === 'button' && node.options.offset === false,
  );
  return drawButtonPair(place, offset, drawButtonLine(place, buttons));
}

interface IntentButton {
  slot: SlotName;
  intent: string;
  press: () => void;
  label: ReactNode;
  busy?: boolean;
  props?: object;
}

/** A button of the library's own. Without JavaScript it posts its intent, and the server acts. */
export function drawIntentButton(
  { ui, theme, locked }: Place,
  { slot, intent, press, label, busy = false, props }: IntentButton,
): ReactNode {
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    press();
  }
  return ui.drawAs(
    'button',
    theme.slot(slot, 'buttonInLine'),
    mergeProps(
      { type: 'submit', name: INTENT, value: intent, onClick },
      props,
      busyProps(busy),
      locked && { disabled: true },
    ),
    busy && ui.decorate(theme.slot('spinner')),
    label,
  );
}
