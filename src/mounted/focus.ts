import { isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import type { Inputs } from './inputs.js';
import { idOf } from './page.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

export const ERRORS_ID = '_errors';
export const SUMMARY_ID = '_summary';

interface Focusable {
  focus(): void;
}

/** Finds the fields of a form on the page, and moves the focus to them. */
export class Focus {
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #inputs: Inputs;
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

  #elementOf({ state, path }: Field): HTMLElement | undefined {
    const enabled = this.#inputs
      .of(state)
      .flatMap(({ element }) => (element.disabled ? [] : element));
    const chosen = enabled.find((element) => element.type === 'radio' && element.checked);
    const widget = this.#widgets.get(state);
    if (widget instanceof HTMLElement) return widget;
    return chosen ?? enabled[0] ?? this.#page.byId(idOf(this.#page.host.idPrefix, path));
  }

  #firstOnPage(form: HTMLFormElement, fields: readonly Field[]): Field | undefined {
    const byElement = new Map<unknown, Field>(fields.map((it) => [this.#elementOf(it), it]));
    for (const element of Element.prototype.querySelectorAll.call(form, '*')) {
      if (byElement.has(element)) return byElement.get(element);
    }
    return undefined;
  }

  /** Focuses the field that comes first on the page, which a manual layout may have reordered. */
  first(fields: readonly Field[]): boolean {
    const { form, host } = this.#page;
    const targetOf = (field: Field): Focusable | undefined =>
      this.#widgets.get(field.state) ?? this.#elementOf(field);
    const first = (host.manual && form && this.#firstOnPage(form, fields)) || fields.find(targetOf);
    const target = first && targetOf(first);
    target?.focus();
    return !!target;
  }

  /** Focuses the element whose id is the form's with this ending. */
  part(ending: string): boolean {
    const element = this.#page.byId(this.#page.host.idPrefix + ending);
    element?.focus();
    return !!element;
  }

  /** Opens the step of a field and focuses it. */
  field(field: Field): void {
    const inside = field.scopes.flatMap((scope) => scope.select(isControl));
    const focus = (): boolean => this.first(inside.length ? inside : [field]);
    this.#tree.openStep(field.member.step ?? this.#tree.wantedStep);
    focus();
    this.#page.afterCommit(focus);
  }
}
