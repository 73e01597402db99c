import type { ControlField } from '../../engine/field.js';
import type { NodeState } from '../../engine/node-state.js';
import type { Scope } from '../../engine/scope.js';
import { seal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';
import { makeControl } from '../../model/make-control.js';
import type { Names } from '../names.js';
import { fieldOf } from './field-of.js';

/** The mark of a row that was added. */
export const NEW = 'new';

/** Tells texts apart without giving them away. It starts with a letter, so it is never read as JSON. */
function markOf(text: string): string {
  let [a, b] = [1, 2];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 16777619);
    b = Math.imul(b + a, 2654435761) ^ (b >>> 13);
  }
  return `r${(a >>> 0).toString(36)}${(b >>> 0).toString(36)}`;
}

/**
 * The stored value of a document or a row, with all that no control shows. It is the input of a
 * hidden control, so it follows new defaults and moves with its row. Only its mark is ever posted
 * or drafted.
 */
export class Origin {
  /** Two that have the same are equal. */
  readonly json: string;
  /** Absent values take their defaults. */
  readonly fills: boolean;
  readonly mark: string;
  /** The mark stays when the value changes. */
  readonly hasId: boolean;
  // Private, or react-hook-form would go through its keys.
  readonly #value: unknown;

  constructor(value: unknown, fills: boolean, id?: string) {
    this.#value = value;
    this.json = JSON.stringify(value);
    this.fills = fills;
    this.mark = markOf(id ?? this.json);
    this.hasId = id !== undefined;
  }

  get value(): unknown {
    return this.#value;
  }

  toString(): string {
    return this.mark;
  }

  toJSON(): string {
    return this.mark;
  }
}

export function asOrigin(input: unknown): Origin | undefined {
  return input instanceof Origin ? input : undefined;
}

/** The hidden control that holds the `Origin` of a level. */
export interface OriginControl {
  name: string;
  node: FormNode;
  fieldIn(scope: Scope): ControlField;
  /** A row that was added has none. */
  markIn(row: NodeState): string | undefined;
}

/** That of a document is disabled and secret: it is never posted, and a server takes its own. */
export function originControl(names: Names, ofDocument: boolean): OriginControl {
  const name = names.claim('stored-row');
  const control = makeControl(
    'hidden',
    name,
    null,
    { disabled: ofDocument, defaultValue: NEW },
    {
      shape: 'any',
      invisible: true,
      secret: ofDocument,
      read: (value) => ({ value }),
      write: (value) => (typeof value === 'string' ? value : (asOrigin(value) ?? '')),
    },
  );
  const node: FormNode = seal(control);
  return {
    name,
    node,
    fieldIn: (scope) => fieldOf(scope, name, node) as ControlField,
    markIn(row) {
      const mark = `${row.child(name).input.value.value as Origin | string}`;
      return mark === NEW ? undefined : mark;
    },
  };
}
