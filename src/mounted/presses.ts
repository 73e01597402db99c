import { listen, memberOf } from './dom.js';

/** A press whose end is never told, as when a dialog opens under it, counts as over by then. */
const LONGEST_PRESS = 5000;

/** A tap is followed at once by mouse events, unless a script has called those off. */
const AFTER_TAP = 100;

/**
 * Makes one gesture one action. A message that comes or goes during a press moves the button away
 * from the pointer, and the click misses, so such a change waits until the press is over.
 */
export class Presses {
  #waiting: (() => void)[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get isDown(): boolean {
    return !!this.#waiting;
  }

  readonly #release = (): void => {
    const due = this.#waiting;
    this.#waiting = undefined;
    clearTimeout(this.#timer);
    for (const change of due ?? []) change();
  };

  #releaseIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#release, delay);
  }

  /** Returns the functions that stop it. */
  listenTo(form: HTMLFormElement): (() => void)[] {
    const page = memberOf(form, 'ownerDocument');
    const on = <Type extends keyof HTMLElementEventMap>(
      types: Type[],
      listener: (event: HTMLElementEventMap[Type], target: Element) => void,
    ): (() => void)[] =>
      types.map((type) =>
        listen(page, type, (event) => listener(event, event.composedPath()[0] as Element), true),
      );
    let beganOnButton = false;

    return [
      this.#release,
      ...on(['pointerdown', 'mousedown'], (event, target) => {
        // A native menu swallows the end of its press.
        if (event.button || target.localName === 'select') return;
        this.#waiting ??= [];
        this.#releaseIn(LONGEST_PRESS);
      }),
      ...on(['pointerup'], () => this.isDown && this.#releaseIn(AFTER_TAP)),
      ...on(['mouseup', 'click', 'pointercancel', 'dragend', 'keydown', 'submit'], this.#release),
      // The first click has changed the page, so the second would land on something unseen.
      ...on(['mousedown', 'click'], (event, target) => {
        if (event.detail === 1) {
          const button = target.closest?.<HTMLButtonElement>('button, input');
          beganOnButton = button?.type === 'submit' && button.form === form;
        } else if (event.detail && beganOnButton) {
          event.preventDefault();
          event.stopPropagation();
        }
      }),
      // So would an Enter that is held down.
      ...on(['keydown'], (event, target) => {
        const submits =
          (target as HTMLInputElement).form === form && target.localName !== 'textarea';
        if (event.repeat && event.key === 'Enter' && submits) event.preventDefault();
      }),
    ];
  }

  /** Runs a change at once, or at the end of the press that is under way. */
  after(change: () => void): void {
    if (this.#waiting) this.#waiting.push(change);
    else change();
  }
}
