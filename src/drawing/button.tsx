/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode, RefAttributes } from 'react';
import type { ButtonField } from '../engine/field.js';
import { translated } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { Fragment, useMemo } from '../model/borrowed-react.js';
import { isObject } from '../model/data.js';
import { postedName } from '../model/posting.js';
import { withVariant } from '../renderer/theme.js';
import type { Theme } from '../renderer/theme.js';
import { forwardTo } from './forward-to.js';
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

/** A button keeps the focus, so it cannot be replaced for translators. Its text gets an element. */
export function drawButtonText(theme: Theme, text: Text, busy: boolean): ReactNode {
  if (!busy && !isObject(text)) return text;
  return (
    <Fragment>
      {busy && decorate(theme.slot('spinner'))}
      <Slot of={theme.slot('buttonText')}>{text}</Slot>
    </Fragment>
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
  const { page } = place.mounted;
  const appRef = (extra as RefAttributes<HTMLButtonElement> | undefined)?.ref;
  const ref = useMemo(() => {
    const setRef = forwardTo(look === 'bare' ? appRef : undefined);
    return (element: HTMLButtonElement | null) => {
      setRef(element);
      // By then the form has its element too.
      if (element) queueMicrotask(() => page.adopt(element));
    };
  }, [page, appRef, look]);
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
    { ref },
  );
  const button = (
    <Slot of={slot} tag="button" {...attributes}>
      {drawButtonText(theme, translated(label, place), busy)}
    </Slot>
  );
  return look === 'bare' ? button : drawButtonPair(place, options.offset !== false, button, extra);
}
