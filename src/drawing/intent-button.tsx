/** @jsxRuntime classic */
/** @jsx h */
import type { MouseEvent, ReactNode } from 'react';
import { INTENT } from '../model/posting.js';
import type { SlotName } from '../renderer/slots.js';
import { drawButtonText } from './button.js';
import { h, Slot } from './jsx.js';
import type { Place } from './place.js';
import { busyProps, mergeProps } from './props.js';

export interface IntentButton {
  slot: SlotName;
  intent: string;
  press: () => void;
  label: ReactNode;
  busy?: boolean;
  /** It stands in a group or a line of text, and so has no margin. */
  joined?: boolean;
  props?: object;
}

/** A button of the library's own. Without JavaScript it posts its intent, and the server acts. */
export function drawIntentButton(
  { theme, locked }: Place,
  { slot, intent, press, label, busy = false, joined, props }: IntentButton,
): ReactNode {
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    press();
  }
  const attributes = mergeProps(
    { type: 'submit', name: INTENT, value: intent, onClick },
    props,
    busyProps(busy),
    locked && { disabled: true },
  );
  return (
    <Slot of={theme.slot(slot, !joined && 'buttonInLine')} tag="button" {...attributes}>
      {drawButtonText(theme, label, busy)}
    </Slot>
  );
}
