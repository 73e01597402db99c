import type { Classes, SlotConfig } from './slots.js';

/** A slot as it will be drawn. */
export interface ResolvedSlot {
  /** `null` for a slot that draws no element of its own. */
  readonly elementName: string | null;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly classes: readonly string[];
  readonly container: ResolvedSlot | null;
}

export const NO_ELEMENT: ResolvedSlot = {
  elementName: null,
  attributes: {},
  classes: [],
  container: null,
};

const DIV: ResolvedSlot = { ...NO_ELEMENT, elementName: 'div' };

function split(classes: Classes = []): string[] {
  return [classes].flat().join(' ').split(/\s+/).filter(Boolean);
}

export function applyConfig(slot: ResolvedSlot, config: SlotConfig | undefined): ResolvedSlot {
  if (!config) return slot;
  const { elementName = slot.elementName, attributes = {}, container } = config;
  if ('class' in attributes || 'className' in attributes) {
    throw new Error('The attributes of a slot cannot hold a class. Use classAdd.');
  }
  const removed = split(config.classRemove);
  const classes = new Set([...split(config.classSet ?? slot.classes), ...split(config.classAdd)]);
  return {
    elementName,
    attributes: { ...slot.attributes, ...attributes },
    classes: [...classes].filter((name) => !removed.includes(name)),
    container:
      container === undefined
        ? slot.container
        : container && applyConfig(slot.container ?? DIV, container),
  };
}

/** Adds a state, such as `inputInvalid`, to the slot that it modifies. */
export function combine(slot: ResolvedSlot, state: ResolvedSlot): ResolvedSlot {
  const added = applyConfig(slot, { attributes: state.attributes, classAdd: state.classes });
  return {
    ...added,
    elementName: state.elementName ?? slot.elementName,
    container: state.container ?? slot.container,
  };
}

export function withTag(slot: ResolvedSlot, elementName: string): ResolvedSlot {
  return slot.elementName === elementName ? slot : { ...slot, elementName };
}
