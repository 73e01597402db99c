import { Signal } from '../engine/signals.js';
import { defaultLocale } from '../i18n/default-locale.js';
import type { Host } from './host.js';

/** No two paths give the same id, and a single underscore stays free for suffixes like `_error`. */
export function idOf(prefix: string | undefined, path: string): string {
  return `${prefix}-${path.replace(/[_.]/g, (mark) => (mark === '.' ? '_-' : '__'))}`;
}

/** What React has put on the page: the `<form>`, and the props that it was drawn with. */
export class Page {
  #latest: Host = { locale: defaultLocale };
  #element: HTMLFormElement | null = null;
  readonly #task = new Signal<(() => void) | undefined>(undefined);

  get host(): Host {
    return this.#latest;
  }

  connect(host: Host): void {
    this.#latest = host;
  }

  /** The `<form>`, while it is mounted. */
  get form(): HTMLFormElement | null {
    return this.#element;
  }

  attach(form: HTMLFormElement | null): void {
    this.#element = form;
  }

  /** Works in a shadow root too. A field may be named like any member of the form element. */
  byId(id: string): HTMLElement | undefined {
    const root = this.#element && (Node.prototype.getRootNode.call(this.#element) as Document);
    return root?.getElementById?.(id) ?? undefined;
  }

  /** Runs a task once the page shows the current state, which moving the focus has to wait for. */
  afterCommit(task: () => void): void {
    this.#task.set(task);
  }

  get waitingTask(): (() => void) | undefined {
    return this.#task.get();
  }

  runWaitingTask(): void {
    const task = this.#task.value;
    this.#task.set(undefined);
    task?.();
  }
}
