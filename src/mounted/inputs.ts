import type { ControlField } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import { batch } from '../engine/signals.js';
import { INCOMPLETE } from '../model/control-node.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Page } from './page.js';

/** Also stands for a textarea and a select, as far as the members used here go. */
export type InputElement = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** An uncontrolled input, and what it and its field last agreed on. */
export interface Binding {
  element: InputElement;
  field: ControlField;
  handling: Handling;
  input: unknown;
  /** What the element held then. It may have cleaned the input up, so edits are told by this. */
  seen?: unknown;
}

/** How one kind of element shows the input of its field, and tells it. */
export interface Handling {
  /** The props that put the first input into the HTML, also on the server. */
  initialProps(input: unknown, props: Data): object;
  show(element: InputElement, input: unknown): void;
  /** What the element holds. */
  peek(element: InputElement): unknown;
  /** The input of the field, if that is more than the element holds. Its binding comes first. */
  combine?(bindings: readonly Binding[], current: unknown): unknown;
}

export const textHandling: Handling = {
  initialProps: (defaultValue) => ({ defaultValue }),
  show: (element, input) => void (element.value = input as string),
  peek: (element) =>
    /^(date|time)/.test(element.type) && element.validity.badInput ? INCOMPLETE : element.value,
};

/** Whether the element has changed since it and its field last agreed. */
export function hasNews({ handling, element, seen }: Binding): boolean {
  return !equal(handling.peek(element), seen);
}

/** Keeps the uncontrolled inputs of a form and its fields in step. */
export class Inputs {
  readonly #bindings = new Map<NodeState, Binding[]>();
  readonly #page: Page;
  readonly #onEdit: (field: ControlField, input: unknown) => void;

  constructor(page: Page, onEdit: (field: ControlField, input: unknown) => void) {
    this.#page = page;
    this.#onEdit = onEdit;
  }

  of(state: NodeState): readonly Binding[] {
    return this.#bindings.get(state) ?? [];
  }

  /** Returns the function that unbinds. */
  bind(binding: Binding): () => void {
    const { state } = binding.field;
    const siblings = this.#bindings.get(state) ?? [];
    this.#bindings.set(state, siblings);
    siblings.push(binding);
    return () => {
      siblings.splice(siblings.indexOf(binding), 1);
      if (!siblings.length) this.#bindings.delete(state);
    };
  }

  /** Shows the field's input if it has changed, or if React may have `disturbed` the element. */
  paint(binding: Binding, disturbed?: boolean): void {
    const { field, element, handling } = binding;
    const input = field.inputIn(this.#page.host.locale);
    if (disturbed || !equal(input, binding.input)) handling.show(element, input);
    else if ('seen' in binding) return;
    binding.input = input;
    // A slider that has moved to its nearest step has news.
    binding.seen = element.type === 'range' ? input : handling.peek(element);
  }

  paintAll(): void {
    for (const siblings of this.#bindings.values()) for (const it of siblings) this.paint(it);
  }

  /** The input of the field, going by what the page holds now. */
  read(binding: Binding): unknown {
    const { field, element, handling } = binding;
    if (!handling.combine) return handling.peek(element);
    const others = this.of(field.state).filter((it) => it !== binding);
    return handling.combine([binding, ...others], field.inputIn(this.#page.host.locale));
  }

  /** Takes what the element holds, if that has changed. Scripts and Back change it with no event. */
  pull(binding: Binding): void {
    if (hasNews(binding)) this.take(binding, this.read(binding));
  }

  /** Takes input that was read from an element. */
  take(binding: Binding, input: unknown): void {
    const { field, element, handling } = binding;
    binding.input = input;
    binding.seen = handling.peek(element);
    if (!equal(input, field.inputIn(this.#page.host.locale))) this.#onEdit(field, input);
    for (const it of this.of(field.state))
      if (it !== binding || handling.combine) this.paint(it, true);
  }

  pullAll(): void {
    batch(() => {
      for (const siblings of this.#bindings.values()) for (const it of siblings) this.pull(it);
    });
  }
}
