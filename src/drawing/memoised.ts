import type { ComponentType, ReactNode } from 'react';
import { memo } from '../model/borrowed-react.js';

const made = new WeakMap<object, unknown>();

/** React's `memo`, made at the first render, because a view has no React while its module loads. */
export function memoised<P extends object>(component: (props: P) => ReactNode): ComponentType<P> {
  if (!made.has(component)) made.set(component, memo(component));
  return made.get(component) as ComponentType<P>;
}
