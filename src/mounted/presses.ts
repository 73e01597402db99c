import { listen } from './dom.js';

/**
 * A message that appears between mousedown and mouseup moves the button away from the pointer, and
 * the click misses. So what a blur changes waits until the click is over.
 */
export class Presses {
  #pressed = false;
  #waiting: (() => void)[] = [];

  readonly #track = ({ type, target }: Event): void => {
    if (type === 'change' && !(target instanceof HTMLSelectElement)) return;
    this.#pressed = type === 'mousedown';
    if (this.#pressed || !this.#waiting.length) return;
    const due = this.#waiting;
    this.#waiting = [];
    setTimeout(() => due.forEach((run) => run()));
  };

  /** Returns the functions that stop it. */
  listenTo(document: Document): (() => void)[] {
    // A native menu or a drag swallows the mouseup.
    const types = ['mousedown', 'mouseup', 'dragend', 'keydown', 'change'] as const;
    return types.map((type) => listen(document, type, this.#track, true));
  }

  /** Runs a change at once, or after the press that is under way. */
  after(change: () => void): void {
    if (this.#pressed) this.#waiting.push(change);
    else change();
  }
}
