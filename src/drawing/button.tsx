/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ButtonField } from '../engine/field.js';
import { translated } from '../i18n/text.js';
import { postedName } from '../model/posting.js';
import { withVariant } from '../renderer/theme.js';
import { decorate, h, Slot } from './jsx.js';
import { varied } from './place.js';
import type { PartProps, Place } from './place.js';
import { busyProps, mergeProps } from './props.js';
import { useWatched } from './use-watched.js';

const SLOTS = { submit: 'submitButton', button: 'plainButton', reset: 'resetButton' } as const;

/** The pair around buttons, which lines them up with the inputs. */
export function drawButtonPair(
  { theme }: Place,
  offset: boolean,
  buttons: ReactNode,
  extra?: object,
): ReactNode {
  return (
    <Slot of={theme.slot('pair')} {...extra}>
      <Slot of={theme.slot('nonLabel', offset && 'nonLabelOffset')}>{buttons}</Slot>
    </Slot>
  );
}

function readButton(
  field: ButtonField,
  { mounted, locked }: Place,
): { path: string; disabled: boolean; busy: boolean } {
  const { path } = field;
  return { path, disabled: locked || field.disabled, busy: mounted.activity.busyWith === path };
}

/** A button of the definition: in a pair of its own, or bare. */
export function Button(props: PartProps<ButtonField> & { look: 'pair' | 'bare' }): ReactNode {
  const { field, extra, look } = props;
  const { kind, submits, label, options } = field.node;
  const { path, disabled, busy } = useWatched(readButton, field, props.place);
  const place = varied(props.place, options);
  const { theme, inButtonLine } = place;
  if (place.plaintext) return null;
  const slot = withVariant(
    theme.slot(SLOTS[kind], inButtonLine && 'buttonInLine'),
    options.variant,
  );
  const attributes = mergeProps(
    { type: kind, className: options.className, onClick: options.onClick },
    submits && { name: postedName(path, place.nameStyle) },
    options.attributes,
    look === 'bare' && extra,
    busyProps(busy),
    disabled && { disabled },
  );
  const button = (
    <Slot of={slot} tag="button" {...attributes}>
      {busy && decorate(theme.slot('spinner'))}
      {translated(label, place)}
    </Slot>
  );
  return look === 'bare' ? button : drawButtonPair(place, options.offset !== false, button, extra);
}
