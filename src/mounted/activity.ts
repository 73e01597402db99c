import { Signal } from '../engine/signals.js';

/** What a form is busy with while Next is checking. No path can look like it. */
export const NEXT = ':next';

/** What a form is doing: a submit, a Next, or nothing. */
export class Activity {
  readonly #task = new Signal<string | undefined>(undefined);
  readonly #submits = new Signal(0);
  #interruptions = 0;

  /** The path of the button that is being handled, `''` for none in particular, or `NEXT`. */
  get busyWith(): string | undefined {
    return this.#task.get();
  }

  get submitCount(): number {
    return this.#submits.get();
  }

  start(task: string): void {
    this.#task.set(task);
    if (task !== NEXT) this.#submits.set(this.#submits.value + 1);
  }

  finish(): void {
    this.#task.set(undefined);
  }

  /** Calls off the checks that are under way, as Back and Reset do. */
  interrupt(): void {
    this.#interruptions++;
    if (this.#task.value === NEXT) this.finish();
  }

  /** Gives a function that tells whether there has been an interruption since now. */
  watchInterruptions(): () => boolean {
    const before = this.#interruptions;
    return () => this.#interruptions !== before;
  }

  reset(): void {
    this.interrupt();
    this.#submits.set(0);
  }
}
