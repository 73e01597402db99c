import type { MouseEvent, ReactNode } from 'react';
import { translated } from '../../i18n/text.js';
import { INTENT, postedName } from '../../model/posting.js';
import type { SlotName } from '../../renderer/slots.js';
import { withVariant } from '../../renderer/theme.js';
import type { ButtonField } from '../../validation/actions.js';
import { varied } from '../../views/place.js';
import type { PartProps, Place } from '../../views/place.js';
import { mergeProps } from '../../views/props.js';
import { useWatched } from '../use-watched.js';
import { decorate, draw, drawAs } from './draw.js';

const SLOTS = { submit: 'submitButton', button: 'plainButton', reset: 'resetButton' } as const;

/** A busy button is not `disabled`, which would take the focus away from it. */
function busyProps(busy: boolean): object | false {
  return busy && { 'aria-disabled': true, 'aria-busy': true };
}

/** The pair around buttons, which lines them up with the inputs. */
export function drawButtonPair(
  { theme }: Place,
  offset: boolean,
  buttons: ReactNode,
  extra?: object,
): ReactNode {
  const slot = theme.slot('nonLabel', offset && 'nonLabelOffset');
  return draw(theme.slot('pair'), extra, draw(slot, undefined, buttons));
}

function readButton(
  field: ButtonField,
  { store, locked }: Place,
): { path: string; disabled: boolean; busy: boolean } {
  const { path } = field;
  return { path, disabled: locked || field.disabled, busy: store.busy.get() === path };
}

/** A button of the definition: in a pair of its own, or bare. */
export function Button(props: PartProps<ButtonField> & { look: 'pair' | 'bare' }): ReactNode {
  const { field, extra, look } = props;
  const { kind, label, options } = field.node;
  const { path, disabled, busy } = useWatched(readButton, field, props.place);
  const place = varied(props.place, options);
  const { theme, inButtonLine } = place;
  if (place.plaintext) return null;
  const button = drawAs(
    'button',
    withVariant(theme.slot(SLOTS[kind], inButtonLine && 'buttonInLine'), options.variant),
    mergeProps(
      { type: kind, className: options.className, onClick: options.onClick },
      kind === 'submit' && { name: postedName(path, place.nameStyle) },
      options.attributes,
      look === 'bare' && extra,
      busyProps(busy),
      disabled && { disabled },
    ),
    busy && decorate(theme.slot('spinner')),
    translated(label, place),
  );
  return look === 'bare' ? button : drawButtonPair(place, options.offset !== false, button, extra);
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
  { theme, locked }: Place,
  { slot, intent, press, label, busy = false, props }: IntentButton,
): ReactNode {
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    press();
  }
  return drawAs(
    'button',
    theme.slot(slot, 'buttonInLine'),
    mergeProps(
      { type: 'submit', name: INTENT, value: intent, onClick },
      props,
      busyProps(busy),
      locked && { disabled: true },
    ),
    busy && decorate(theme.slot('spinner')),
    label,
  );
}
