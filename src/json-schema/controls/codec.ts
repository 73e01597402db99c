import type { Text } from '../../i18n/text.js';
import type { ControlNode } from '../../model/control-node.js';
import { unseal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';

/** A control, and how its values stand for those of a document. */
export interface Codec {
  make(name: string, label: Text, options: object): ControlNode;
  show(value: unknown): unknown;
  /** The value for what a filled control holds. `start` is the one that it showed at first. */
  take(held: unknown, start: unknown): unknown;
  /** What a blank control says, if it says anything: `false` or `[]`. */
  empty?: unknown;
}

export type Factory = (name: string, label: Text, options: object) => FormNode;

/** Makes one of the library's own controls, to be changed before it is sealed. */
export function maker(factory: unknown, own?: object): Codec['make'] {
  return (name, label, options) =>
    unseal((factory as Factory)(name, label, { ...own, ...options }))[0] as ControlNode;
}
