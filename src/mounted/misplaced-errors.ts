import { isControl } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { holdsList } from '../model/control-node.js';
import { isObject } from '../model/data.js';

declare const process: { env: { NODE_ENV?: string } };

function isMessages(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && value.every((it) => typeof it === 'string');
}

/** In development, tells of a handler whose errors count as a success for want of `errors` around them. */
export function warnOfBareErrors(answer: unknown, root: Scope): void {
  if (process.env.NODE_ENV !== 'production') {
    const entries = isObject(answer) ? Object.entries(answer) : [];
    const [name] =
      entries.find(([path]) => {
        const field = root.find(path);
        return (
          field && !(isControl(field) && (holdsList(field.node) || field.node.shape === 'any'))
        );
      }) ?? [];
    if (name && entries.every(([, value]) => isMessages(value))) {
      console.warn(
        `The handler returned { ${name}: […] }, which counts as a success. For errors, return { errors: { ${name}: […] } }, or use errorsFrom().`,
      );
    }
  }
}
