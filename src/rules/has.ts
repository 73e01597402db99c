const LONGEST_WALK = 100;

const sets = new WeakMap<readonly unknown[], Set<unknown>>();

/** Whether a list has an element. A long one is indexed once, because every row may ask. */
export function has(list: readonly unknown[], element: unknown): boolean {
  if (list.length <= LONGEST_WALK) return list.includes(element);
  const set = sets.get(list) ?? new Set(list);
  sets.set(list, set);
  return set.has(element);
}
