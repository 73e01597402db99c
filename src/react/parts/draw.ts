import { Fragment } from 'react';
import type { ElementType, ReactNode } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import type { ResolvedSlot } from '../../renderer/merge.js';
import { mergeProps, propsOf } from '../../views/props.js';
import type { Props } from '../../views/props.js';

/** Unlike `createElement`, this takes the props as they are and copies nothing. */
export function toElement(
  type: string | typeof Fragment,
  props: Props,
  children: ReactNode[],
): ReactNode {
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  return (children.length > 1 ? jsxs : jsx)(type as ElementType, props);
}

/** Puts the containers of a slot around something. */
export function contain({ container }: ResolvedSlot, inside: ReactNode): ReactNode {
  return container ? draw(container, undefined, inside) : inside;
}

/** Draws a slot. This is a function and not a component, because a form draws thousands. */
export function draw(slot: ResolvedSlot, props?: object, ...children: ReactNode[]): ReactNode {
  const { elementName } = slot;
  const merged = elementName ? mergeProps(propsOf(slot), props) : {};
  return contain(slot, toElement(elementName || Fragment, merged, children));
}

/** Draws a decoration, which `elementName: null` removes with its content. */
export function decorate(slot: ResolvedSlot, props?: object, content?: ReactNode): ReactNode {
  return slot.elementName && draw(slot, { 'aria-hidden': true, ...props }, content);
}

/** Draws a slot whose tag is fixed, such as the form or a button. */
export function drawAs(
  tag: string,
  slot: ResolvedSlot,
  props: object,
  ...children: ReactNode[]
): ReactNode {
  return contain(slot, toElement(tag, mergeProps(propsOf(slot), props), children));
}
