import type { NodeState } from '../engine/node-state.js';
import { Signal } from '../engine/signals.js';

/** Where a manual layout shows errors. Those that it has no place for go to the form errors. */
export class ErrorPlaces {
  readonly #rendered = new WeakSet<NodeState>();
  readonly #mounted = new WeakMap<NodeState, number>();
  readonly #lists = new Signal(0);

  /** No effect runs on the server, so there the render of a message has to tell. */
  noteRendered(state: NodeState): void {
    this.#rendered.add(state);
  }

  wasRendered(state: NodeState): boolean {
    return this.#rendered.has(state);
  }

  /** Notes a mounted message. Returns the function that takes it away again. */
  add(state: NodeState): () => void {
    const count = (change: number): void =>
      void this.#mounted.set(state, (this.#mounted.get(state) ?? 0) + change);
    count(1);
    return () => count(-1);
  }

  has(state: NodeState): boolean {
    return !!this.#mounted.get(state);
  }

  /** Notes a mounted `FormErrors`. Returns the function that takes it away again. */
  addList(): () => void {
    this.#lists.set(this.#lists.value + 1);
    return () => this.#lists.set(this.#lists.value - 1);
  }

  get hasList(): boolean {
    return this.#lists.get() > 0;
  }
}
