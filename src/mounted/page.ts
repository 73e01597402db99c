import { isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { Signal } from '../engine/signals.js';
import { defaultLocale } from '../i18n/default-locale.js';
import { attributeOf } from './dom.js';
import type { Host } from './host.js';

/** No two paths give the same id, and a single underscore stays free for suffixes like `_error`. */
export function idOf(prefix: string | undefined, path: string): string {
  return `${prefix}-${path.replace(/[_.]/g, (mark) => (mark === '.' ? '_-' : '__'))}`;
}

/** The id of a field's input, from which those of its other parts follow. */
export function fieldId(prefix: string | undefined, field: Field, path = field.path): string {
  const given = isControl(field) && (field.node.options.attributes?.['id'] as string | undefined);
  return given || idOf(prefix, path);
}

/** What React has put on the page: the `<form>`, and the props that it was drawn with. */
export class Page {
  #latest: Host = { locale: defaultLocale };
  #element: HTMLFormElement | null = null;
  #lastElement: HTMLFormElement | undefined;
  readonly #gone = new Signal(false);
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
    this.#lastElement = form ?? this.#lastElement;
    this.#gone.set(!form);
  }

  /** The `<form>`, even if React has taken back its ref, as it does while it is hidden. */
  get lastForm(): HTMLFormElement | undefined {
    return this.#lastElement;
  }

  /** It has been on the page, and is not now. */
  get isGone(): boolean {
    return this.#gone.get();
  }

  /** The document or shadow root. A field may be named like any member of the form element. */
  get root(): Document | undefined {
    return this.#element ? (Node.prototype.getRootNode.call(this.#element) as Document) : undefined;
  }

  byId(id: string): HTMLElement | undefined {
    return this.root?.getElementById?.(id) ?? undefined;
  }

  /** The element of a field, or one of its parts, such as `_feedback`. */
  partOf(field: Field, ending = ''): HTMLElement | undefined {
    return this.byId(fieldId(this.host.idPrefix, field) + ending);
  }

  /** Makes a button that a portal has drawn elsewhere belong to the form. */
  adopt(button: HTMLButtonElement | null): void {
    const { form, host } = this;
    if (!form || !button || button.form) return;
    const id = attributeOf(form, 'id') ?? `${host.idPrefix}_form`;
    form.setAttribute('id', id);
    button.setAttribute('form', id);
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
