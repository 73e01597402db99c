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
  /** The element may have cleaned the input up, so its own text is kept to notice edits. */
  text?: string;
}

/** How one kind of element shows the input of its field, and tells it. */
export interface Handling {
  /** The props that put the first input into the HTML, also on the server. */
  initialProps(input: unknown, props: Data): object;
  show(binding: Binding, input: unknown): void;
  read(binding: Binding, current: unknown): unknown;
}

function typedInto(element: InputElement): string {
  return /^(date|time)/.test(element.type) && element.validity.badInput
    ? INCOMPLETE
    : element.value;
}

/** Text is never written back unless something else has changed it. */
export const textHandling: Handling = {
  initialProps: (defaultValue) => ({ defaultValue }),
  show(binding, input) {
    if (!equal(input, binding.input)) {
      binding.element.value = input as string;
      binding.text = undefined;
    }
    binding.text ??= binding.element.value;
  },
  read: (binding) => (binding.text = typedInto(binding.element)),
};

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

  /** Shows the field's input. */
  paint(binding: Binding): void {
    const input = binding.field.inputIn(this.#page.host.locale);
    binding.handling.show(binding, input);
    binding.input = input;
  }

  paintAll(): void {
    for (const siblings of this.#bindings.values()) for (const it of siblings) this.paint(it);
  }

  /** Takes what the element holds now. */
  pull(binding: Binding): void {
    const { field } = binding;
    const current = field.inputIn(this.#page.host.locale);
    const input = (binding.input = binding.handling.read(binding, current));
    if (equal(input, current)) return;
    this.#onEdit(field, input);
    for (const sibling of this.of(field.state)) if (sibling !== binding) this.paint(sibling);
  }

  /** Takes text that arrived with no event: from a date picker, autofill or a half-filled date. */
  pullText(binding: Binding): void {
    const { text } = binding;
    if (text !== undefined && typedInto(binding.element) !== text) this.pull(binding);
  }

  pullAll(): void {
    batch(() => {
      for (const siblings of this.#bindings.values()) for (const it of siblings) this.pullText(it);
    });
  }
}
