import type { SlotConfig } from './slots.js';

// Apart from the class tables, so that a node's own table does not bring those to a server.

export function element(elementName: string, classSet?: string): SlotConfig {
  return { elementName, classSet };
}

export function div(classSet?: string): SlotConfig {
  return element('div', classSet);
}

export function add(classAdd: string): SlotConfig {
  return { classAdd };
}

export function set(classSet: string): SlotConfig {
  return { classSet };
}

export function styled(style: object): SlotConfig {
  return { attributes: { style } };
}
