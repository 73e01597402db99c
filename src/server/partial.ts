import type { Scope } from '../engine/scope.js';
import { passedOf, passing } from '../engine/values.js';
import { equal } from '../model/data.js';
import { toJsonText } from '../model/json-text.js';
import type { FormFailure } from './result.js';

function asJson(value: unknown): unknown {
  return JSON.parse(toJsonText(value));
}

function survivesJson(value: unknown): boolean {
  try {
    return !!JSON.stringify(value);
  } catch {
    return false;
  }
}

/**
 * Adds the fields that pass, so that the result is still safe to send back to the page. What is
 * defined here is not enumerable, and only where it is needed: React wants plain objects.
 */
export function withPartial(result: FormFailure, root: Scope): FormFailure {
  const partial = passedOf(root);
  const open = passedOf(root, (field) => (field.node.secret ? undefined : passing(field)));
  const hasSecret = !equal(partial, open);
  const hasBigInt = !survivesJson(partial);
  if (!hasSecret && !hasBigInt) return { ...result, partial };

  // A field may have that name.
  if (hasBigInt && !('toJSON' in partial)) {
    Object.defineProperty(partial, 'toJSON', { value: () => asJson({ ...partial }) });
  }
  // Many serialisers call no `toJSON`, so they must not come across a secret at all.
  return Object.defineProperties(
    { ...result },
    {
      partial: { value: partial, enumerable: !hasSecret },
      toJSON: { value: () => ({ ...result, partial: asJson(open) }) },
    },
  );
}
