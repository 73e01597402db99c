import type { Ref } from '../model/rule.js';

/** The value of another field, as the limit of a rule: `min(ref('from'))`. */
export function ref<const Name extends string>(name: Name): Ref<Name> {
  return { '~ref': name };
}
