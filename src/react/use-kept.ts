import { useState } from 'react';

/** Makes something once for each key. Unlike a memo, React never forgets it in between. */
export function useKept<T>(key: unknown, make: () => T, isSpent?: (value: T) => boolean): T {
  const [kept, setKept] = useState(() => ({ key, value: make() }));
  if (Object.is(kept.key, key) && !isSpent?.(kept.value)) return kept.value;
  const value = make();
  setKept({ key, value });
  return value;
}
