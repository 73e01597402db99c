import { Fragment } from 'react';
import type { ElementType, ReactNode } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import type { ResolvedSlot } from '../../renderer/merge.js';

export type Props = Record<string, unknown>;

type Handler = (...args: unknown[]) => void;

function mergeProp(name: string, before: unknown, value: unknown): unknown {
  if (name === 'className' || name === 'aria-describedby') return `${before} ${value}`;
  if (name === 'style') return { ...(before as object), ...(value as object) };
  if (!/^on[A-Z]/.test(name)) return value;
  return (...args: unknown[]) => {
    (before as Handler)(...args);
    (value as Handler)(...args);
  };
}

/** Later props win, except that classes, descriptions, styles and handlers add up. */
export function mergeProps(...sources: (object | false | undefined)[]): Props {
  const merged: Props = {};
  for (const source of sources) {
    if (!source) continue;
    for (const name in source) {
      const value = (source as Props)[name];
      if (value === undefined) continue;
      merged[name] = merged[name] ? mergeProp(name, merged[name], value) : value;
    }
  }
  return merged;
}

const slotProps = new WeakMap<ResolvedSlot, Props>();

/** The attributes and classes of a slot. */
export function propsOf(slot: ResolvedSlot): Props {
  let props = slotProps.get(slot);
  if (!props) {
    props = mergeProps(slot.attributes, { className: slot.classes.join(' ') || undefined });
    slotProps.set(slot, props);
  }
  return props;
}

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

/** The props that a group, row or cell was given. */
export function boxProps(options: { attributes?: object; className?: string }): Props {
  return mergeProps(options.attributes, { className: options.className });
}
