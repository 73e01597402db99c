import type { ElementType, JSX as ReactJSX, Key, ReactNode } from 'react';
import { createElement, Fragment, jsx, jsxs } from '../model/borrowed-react.js';
import { withTag } from '../renderer/merge.js';
import type { ResolvedSlot } from '../renderer/merge.js';
import { mergeProps, propsOf } from './props.js';
import type { Props } from './props.js';

/** Unlike `createElement`, this takes the props as they are and copies nothing. */
export function toElement(
  type: string | typeof Fragment,
  props: Props,
  children: ReactNode[],
  key?: Key,
): ReactNode {
  if (children.length) props['children'] = children.length > 1 ? children : children[0];
  return (children.length > 1 ? jsxs : jsx)(type as ElementType, props, key);
}

/** Puts the containers of a slot around something. */
export function contain({ container }: ResolvedSlot, inside: ReactNode, key?: Key): ReactNode {
  return container ? drawKeyed(key, container, undefined, [inside]) : inside;
}

export function drawKeyed(
  key: Key | undefined,
  slot: ResolvedSlot,
  props: object | undefined,
  children: ReactNode[],
): ReactNode {
  const { elementName } = slot;
  const merged = elementName ? mergeProps(propsOf(slot), props) : {};
  return contain(slot, toElement(elementName || Fragment, merged, children, key), key);
}

/** Draws a slot. This is a function and not a component, because a form draws thousands. */
export function draw(slot: ResolvedSlot, props?: object, ...children: ReactNode[]): ReactNode {
  return drawKeyed(undefined, slot, props, children);
}

/** Draws a decoration, which `elementName: null` removes with its content. */
export function decorate(slot: ResolvedSlot, props?: object, content?: ReactNode): ReactNode {
  return slot.elementName && draw(slot, { 'aria-hidden': true, ...props }, content);
}

interface SlotProps {
  of: ResolvedSlot;
  /** For a slot whose tag config cannot change, such as the form or a button. */
  tag?: string;
  key?: Key | undefined;
  [attribute: string]: unknown;
}

/** `<Slot of={theme.slot('group')}>` is `draw` in JSX. It is no component: `h` draws it in place. */
export const Slot = {} as (props: SlotProps) => ReactNode;

/** What the JSX of a view compiles to, since a view may not import React. */
export function h(type: ElementType, given: Props | null, ...children: ReactNode[]): ReactNode {
  // A compiler in development mode adds these two, and React warns about them.
  const { __self, __source, ...props } = given ?? {};
  if (type !== Slot) return createElement(type, props, ...children);
  const { of, tag, key, ...own } = props as SlotProps;
  return drawKeyed(key, tag ? withTag(of, tag) : of, own, children);
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- where TypeScript looks up JSX types
export declare namespace h.JSX {
  type Element = ReactNode;
  type ElementType = ReactJSX.ElementType;
  type ElementChildrenAttribute = ReactJSX.ElementChildrenAttribute;
  type IntrinsicAttributes = ReactJSX.IntrinsicAttributes;
  type IntrinsicElements = ReactJSX.IntrinsicElements;
}
