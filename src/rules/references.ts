import type { DependentItems, StaticItems } from '../model/items.js';
import type { Ref } from '../model/rule.js';

/** The value of another field, as the limit of a rule: `min(ref('from'))`. */
export function ref<const Name extends string>(name: Name): Ref<Name> {
  return { '~ref': name };
}

/**
 * Items that follow another field. A chosen value that is no longer offered is cleared.
 * `list` is given that field's value, or its empty value; annotate it if it is not a string.
 */
export function dependsOn<
  const Name extends string,
  const List extends StaticItems,
  Value = string | null,
>(name: Name, list: (value: Value) => List | undefined): NoInfer<DependentItems<List, Name>> {
  return { '~dependsOn': name, list };
}
