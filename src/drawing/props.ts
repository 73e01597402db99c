import type { ResolvedSlot } from '../renderer/merge.js';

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

/** The props that a group, row or cell was given. */
export function boxProps(options: { attributes?: object; className?: string }): Props {
  return mergeProps(options.attributes, { className: options.className });
}

/** A busy button is not `disabled`, which would take the focus away from it. */
export function busyProps(busy: boolean): object | false {
  return busy && { 'aria-disabled': true, 'aria-busy': true };
}
