import { batch, Signal } from '../engine/signals.js';

/** What a form is busy with while Next is checking. No path can look like it. */
export const NEXT = ':next';

/** What a form is busy with while it saves itself. */
export const AUTOSAVE = ':autosave';

/** A submit or a Next that has been started. */
export interface Run {
  finish(succeeded?: boolean): void;
}

/** What a form is doing: a submit, a Next, or nothing. */
export class Activity {
  /** How many hooks save the form unasked. With any, each success makes what was sent the record. */
  autosavers = 0;
  readonly #task = new Signal<string | undefined>(undefined);
  readonly #submits = new Signal(0);
  readonly #successes = new Signal(0);
  readonly #abandoned = new Signal(false);
  #interruptions = 0;
  #run: Run | undefined;
  #done = Promise.resolve();

  /** The path of the button that is being handled, `''` for none in particular, or a constant. */
  get busyWith(): string | undefined {
    return this.#task.get();
  }

  get submitCount(): number {
    return this.#submits.get();
  }

  /** How often the whole form has gone through. */
  get successCount(): number {
    return this.#successes.get();
  }

  /** The page has gone on to another record, which has a form of its own. */
  get isOutdated(): boolean {
    return this.#abandoned.get();
  }

  /** Resolves when the running task has ended. */
  get done(): Promise<void> {
    return this.#done;
  }

  start(task: string): Run {
    let resolve: () => void;
    this.#done = new Promise((it) => (resolve = it));
    const run: Run = (this.#run = {
      finish: (succeeded) => {
        resolve();
        if (this.#run !== run) return;
        this.#run = undefined;
        batch(() => {
          if (succeeded) this.#successes.set(this.#successes.value + 1);
          this.#task.set(undefined);
        });
      },
    });
    this.#task.set(task);
    if (task !== NEXT) this.#submits.set(this.#submits.value + 1);
    return run;
  }

  /** Calls off the checks that are under way, as Back and Reset do. */
  interrupt(): void {
    this.#interruptions++;
    if (this.#task.value === NEXT) this.#run?.finish();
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

  /** Leaves this form to whatever is still at work on its record. */
  abandon(): void {
    this.#abandoned.set(true);
  }
}
