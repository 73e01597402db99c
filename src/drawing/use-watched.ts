import { Computed, watch } from '../engine/signals.js';
import { useMemo, useSyncExternalStore } from '../model/borrowed-react.js';
import { isObject } from '../model/data.js';
import type { Presses } from '../mounted/presses.js';
import type { Place } from './place.js';

export function shallowEqual(a: unknown, b: unknown): boolean {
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

/** As `useWatched`, for what takes up room: during a press of the pointer it stays as it is. */
export function useSteady<T, A, B = undefined>(
  { mounted: { presses } }: Pick<Place, 'mounted'>,
  read: (a: A, b: B) => T,
  a: A,
  b?: B,
): T {
  const [subscribe, snapshot] = useMemo(
    () => steadyStore(presses, new Computed(() => read(a, b as B), shallowEqual)),
    [presses, read, a, b],
  );
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}

function steadyStore<T>(
  presses: Presses,
  computed: Computed<T>,
): [subscribe: (notify: () => void) => () => void, snapshot: () => T] {
  let shown = computed.get();
  return [
    (notify) => watch(computed, () => presses.after(notify)),
    () => (presses.isDown ? shown : (shown = computed.get())),
  ];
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
