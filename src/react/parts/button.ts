import type { ReactNode } from 'react';
import { translated } from '../../i18n/text.js';
import { postedName } from '../../model/posting.js';
import { withVariant } from '../../renderer/theme.js';
import type { ButtonField } from '../../validation/actions.js';
import { varied } from '../../views/place.js';
import type { PartProps, Place } from '../../views/place.js';
import { busyProps, mergeProps } from '../../views/props.js';
import { useWatched } from '../use-watched.js';
import { decorate, draw, drawAs } from './draw.js';

const SLOTS = { submit: 'submitButton', button: 'plainButton', reset: 'resetButton' } as const;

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
