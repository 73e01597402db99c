import type { NodeState } from './node-state.js';

/** Gives each state a thing of its own, which outlives a rebuilt definition and moves with its row. */
export function perState<T>(make: () => T): (owner: { state: NodeState }) => T {
  const made = new WeakMap<NodeState, T>();
  return ({ state }) => {
    if (!made.has(state)) made.set(state, make());
    return made.get(state) as T;
  };
}
