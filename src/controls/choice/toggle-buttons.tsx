/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl, ItemPiece } from '../../drawing/control.js';
import { h, Slot } from '../../drawing/jsx.js';
import { mergeProps, propsOf } from '../../drawing/props.js';
import type { Props } from '../../drawing/props.js';
import { keyOf } from '../../drawing/text-nodes.js';
import { useIsStatic, useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { perState } from '../../engine/per-state.js';
import { Signal } from '../../engine/signals.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import { Fragment, useEffect } from '../../model/borrowed-react.js';
import { toArray } from '../../model/data.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { drawItemInput, itemId } from './list-item.js';

// Version 5 styles a label by the input before it. Version 4 leaves that to its own script, so here
// the label follows the field, and until scripts run the input stays in sight.

const focusedKeyOf = /* @__PURE__ */ perState(() => new Signal<string | undefined>(undefined));

function readState(field: ControlField, key: string): { chosen: boolean; focused: boolean } {
  const chosen = toArray(field.inputIn(defaultLocale)).includes(key);
  return { chosen, focused: focusedKeyOf(field).get() === key };
}

function drawInput(control: DrawnControl, item: ListedItem, extra?: object): ReactNode {
  const focusedKey = focusedKeyOf(control.field);
  const own = { onFocus: () => focusedKey.set(item.key), onBlur: () => focusedKey.set(undefined) };
  return drawItemInput(control, item, mergeProps(own, extra));
}

interface ItemProps {
  control: DrawnControl;
  item: ListedItem;
  extra?: Props | undefined;
  /** The input, where it stands inside the label. */
  input?: ReactNode;
}

function ToggleButton({ control, item, extra = {}, input }: ItemProps): ReactNode {
  const { field, place, display } = control;
  const { children, ...own } = extra;
  const { chosen, focused } = useWatched(readState, field, item.key);
  const focusedKey = focusedKeyOf(field);
  // An input that leaves the page is not told that it has lost the focus.
  useEffect(
    () => () => void (focusedKey.value === item.key && focusedKey.set(undefined)),
    [focusedKey, item.key],
  );
  const isMarked = !useIsStatic() && chosen;
  const disabled = item.disabled || display.disabled || field.node.options.readOnly;
  const slot = place.theme.slot(
    'toggleButton',
    !!display.error && 'toggleInvalid',
    isMarked && 'toggleChosen',
    disabled ? (isMarked ? 'toggleLocked' : 'toggleDisabled') : focused && 'toggleFocused',
  );
  const text = (children as ReactNode) ?? itemText(item, place);
  // Beside the input, a bare text that a browser has translated could not be changed any more.
  return input ? (
    <Slot of={slot} tag="label">
      {input}
      <Slot key={keyOf(text)} of={place.theme.slot('buttonText')}>
        {text}
      </Slot>
    </Slot>
  ) : (
    <Slot key={keyOf(text)} of={slot} tag="label" htmlFor={itemId(control, item)} {...own}>
      {text}
    </Slot>
  );
}

function LoneInput({ control, item, extra }: ItemProps): ReactNode {
  const own = !useIsStatic() && propsOf(control.place.theme.slot('toggleInputAlone'));
  return drawInput(control, item, mergeProps(own, extra));
}

function ToggleGroup(control: DrawnControl): ReactNode {
  const { theme } = control.place;
  const group = theme.slot('toggleGroup', !useIsStatic() && 'toggleGroupScripted');
  return (
    <Slot of={group}>
      {control.display.items.map((item) =>
        theme.settings.version === 4 ? (
          <ToggleButton key={item.key} {...{ control, item }} input={drawInput(control, item)} />
        ) : (
          <Fragment key={item.key}>
            {drawInput(control, item)}
            <ToggleButton {...{ control, item }} />
          </Fragment>
        ),
      )}
    </Slot>
  );
}

export function drawToggles(control: DrawnControl): ReactNode {
  return <ToggleGroup {...control} />;
}

const input: ItemPiece = (control, item, extra) => <LoneInput {...{ control, item, extra }} />;
const label: ItemPiece = (control, item, extra) => <ToggleButton {...{ control, item, extra }} />;

export const togglePieces: ControlView['item'] = { input, label };
