import type { Ref } from 'react';

/** Sets an app's ref as React 19 does: a clean-up that it returns is called in place of `null`. */
export function forwardTo<T>(ref: Ref<T> | undefined): (value: T | null) => void {
  let cleanUp: unknown;
  return (value) => {
    if (!value && typeof cleanUp === 'function') cleanUp = void cleanUp();
    else if (typeof ref === 'function') cleanUp = ref(value);
    else if (ref) (ref as { current: T | null }).current = value;
  };
}
