import { Computed, watch } from '../engine/signals.js';
import { useMemo, useSyncExternalStore } from '../model/borrowed-react.js';
import { isObject } from '../model/data.js';

function shallowEqual(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.is(a[key], b[key]));
}

/**
 * Reads from the state of a form, and renders again only when the result changes. `read` is a
 * function that does not change between renders; all that it needs comes through `a` and `b`.
 */
export function useWatched<T, A, B = undefined>(
  read: (a: A, b: B) => T,
  a: A,
  b?: B,
  same = shallowEqual,
): T {
  const [subscribe, snapshot] = useMemo(() => {
    const computed = new Computed(() => read(a, b as B), same);
    return [(notify: () => void) => watch(computed, notify), () => computed.get()] as const;
  }, [read, a, b, same]);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}

const subscribeToNothing = (): (() => void) => () => {};

/** True on the server and while hydrating: the page then has to work without JavaScript. */
export function useIsStatic(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
