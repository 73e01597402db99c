/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { DrawnControl } from './control.js';
import { addonIds, hasAddons, inGroup } from './input-group.js';
import { isTyped, placeholderOf } from './input-props.js';
import { h, Slot } from './jsx.js';
import { drawLabel } from './label.js';
import { mergeProps } from './props.js';
import { drawTextInput } from './text-input.js';

export function floats(control: DrawnControl): boolean {
  const { field, place, look } = control;
  const { settings, mode } = place.theme;
  const { label, options } = field.node;
  if (!settings.floatingLabels || settings.version !== 5 || mode !== 'vertical') return false;
  const suits = look === 'box' && (isTyped(control) || !!control.view.floats);
  return suits && label != null && !options.hideLabel && !place.rowName;
}

function drawElement(
  control: DrawnControl,
  floating: boolean,
  extra: object | undefined,
): ReactNode {
  const { field, view } = control;
  // A label floats only above an input with a placeholder, which a native picker may not have.
  const needsPlaceholder = floating && isTyped(control) && !field.node.limit;
  const own = {
    placeholder: needsPlaceholder ? placeholderOf(control) || ' ' : undefined,
    // A floating label fixes the height of its input at one line.
    style: floating && field.node.options.rows ? { height: 'auto' } : undefined,
    'aria-describedby': addonIds(control),
  };
  if (view.drawInput) return view.drawInput(control, mergeProps(own, extra));
  return drawTextInput(control, own, extra);
}

/**
 * An input, textarea, select or upload, with its add-ons and, in a pair, its floating label.
 * It is `bare` if the input is a sibling of whatever is drawn after it.
 */
export function drawBox(
  control: DrawnControl,
  inPair: boolean,
  extra?: object,
): [box: ReactNode, bare: boolean] {
  const { theme } = control.place;
  const floating = inPair && floats(control);
  const element = drawElement(control, floating, extra);
  const box = inGroup(
    control,
    floating ? (
      <Slot of={theme.slot('floating', hasAddons(control) && 'floatingInGroup')}>
        {element}
        {drawLabel(control, 'floatingLabel')}
      </Slot>
    ) : (
      element
    ),
  );
  return [box, box === element && !control.view.isWrapped?.(theme)];
}
