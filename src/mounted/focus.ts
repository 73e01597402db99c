import { isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import type { Inputs } from './inputs.js';
import type { Page } from './page.js';
import { isDrawn, scrollClear } from './sight.js';
import type { Tree } from './tree.js';

export const ERRORS_ID = '_errors';
export const SUMMARY_ID = '_summary';

interface Focusable {
  focus(): void;
}

/** Not by `labels`, which can crash WebKit once the page is left: webkit.org/b/300692. */
function labelOf(element: HTMLElement): HTMLLabelElement | undefined {
  const root = element.getRootNode() as Document;
  return [...root.querySelectorAll('label')].find((it) => it.control === element);
}

/** Finds the fields of a form on the page, and moves the focus to them. */
export class Focus {
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #inputs: Inputs;
  readonly #panels = new WeakMap<Element, () => void>();
  readonly #widgets = new Map<NodeState, Focusable>();

  constructor(tree: Tree, page: Page, inputs: Inputs) {
    this.#tree = tree;
    this.#page = page;
    this.#inputs = inputs;
  }

  /** Notes what a widget offers to focus. */
  setWidget(state: NodeState, target: Focusable | null): void {
    if (target) this.#widgets.set(state, target);
    else this.#widgets.delete(state);
  }

  #elementOf(field: Field): HTMLElement | undefined {
    const enabled = this.#inputs
      .of(field.state)
      .flatMap(({ element }) => (element.disabled ? [] : element));
    const chosen = enabled.find((element) => element.type === 'radio' && element.checked);
    const widget = this.#widgets.get(field.state);
    if (widget && 'tagName' in widget) return widget as HTMLElement;
    return chosen ?? enabled[0] ?? this.#page.partOf(field);
  }

  /** A manual layout may have reordered them. Those that it leaves out come last. */
  inPageOrder(fields: readonly Field[]): readonly Field[] {
    const { root, host } = this.#page;
    if (!host.manual || !root || fields.length < 2) return fields;
    const byElement = new Map<unknown, Field>(fields.map((it) => [this.#elementOf(it), it]));
    const drawn = [...root.querySelectorAll('*')].flatMap(
      (element) => byElement.get(element) ?? [],
    );
    return [...new Set([...drawn, ...fields])];
  }

  /** Notes an element that hides fields until this function opens it. */
  addPanel(element: Element, open: () => void): void {
    this.#panels.set(element, open);
  }

  /** Whether something lies in such an element, which tells of its errors while it is closed. */
  isInClosedPanel(element: Element): boolean {
    const closed = element.closest('[hidden]');
    return !!closed && this.#panels.has(closed);
  }

  /** Opens each `<details>` and panel around a field. Tells whether the page has yet to show that. */
  unfold(field: Field): boolean {
    let opened = false;
    let around = this.#elementOf(field);
    while (
      (around =
        around?.parentElement?.closest<HTMLElement>('details, [role=tabpanel]') ?? undefined)
    ) {
      if (around.localName === 'details') (around as HTMLDetailsElement).open = true;
      this.#panels.get(around)?.();
      opened ||= !!around.hidden && this.#panels.has(around);
    }
    return opened;
  }

  /** Tells whether the focus got there, which it does not if the element is hidden or disabled. */
  #enter(element: HTMLElement | undefined, field?: Field): boolean {
    if (!element || !isDrawn(element)) return false;
    element.focus({ preventScroll: true });
    const { activeElement } = element.getRootNode() as Document;
    if (!element.contains(activeElement)) return false;
    const list = field && this.#inputs.of(field.state).length > 1 && element.closest('fieldset');
    const caption = list ? list.firstElementChild : labelOf(element);
    scrollClear(
      element,
      caption ?? (field ? element : element.firstElementChild) ?? element,
      field && this.#page.partOf(field, '_feedback'),
    );
    return true;
  }

  #enterField(field: Field): boolean {
    const widget = this.#widgets.get(field.state);
    const element = this.#elementOf(field);
    if (!widget || widget === element) return this.#enter(element, field);
    widget.focus();
    return !element || isDrawn(element);
  }

  /** Focuses the first of these on the page that can take the focus, and gives it. */
  first(fields: readonly Field[]): Field | undefined {
    return this.inPageOrder(fields).find((field) => this.#enterField(field));
  }

  /** Focuses the element whose id is the form's with this ending. */
  part(ending: string): boolean {
    return this.#enter(this.#page.byId(this.#page.host.idPrefix + ending));
  }

  /** For a field whose input cannot take the focus, as when a plugin stands in for it. */
  messageOf(field: Field): boolean {
    const message = this.#page.partOf(field, '_feedback');
    message?.setAttribute('tabindex', '-1');
    return this.#enter(message);
  }

  /** Opens whatever holds a field, and focuses it. */
  field(field: Field): void {
    const inside = field.scopes.flatMap((scope) => scope.select(isControl));
    const focus = (): unknown => this.first(inside.length ? inside : [field]);
    const { step } = field.member;
    if (step !== undefined && step !== this.#tree.progress.open) this.#tree.openStep(step);
    this.unfold(inside[0] ?? field);
    focus();
    this.#page.afterCommit(focus);
  }
}
