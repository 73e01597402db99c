import { equal, toArray } from '../model/data.js';
import { INCOMPLETE } from '../model/nodes.js';
import type { Entry } from '../validation/entry.js';
import type { ControlField } from '../validation/field.js';
import { batch } from '../validation/signals.js';
import type { Store } from './store.js';

/** Also stands for a textarea and a select, as far as the members used here go. */
export type InputElement = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

/** An uncontrolled input, and what it and its field last agreed on. */
export interface Binding {
  element: InputElement;
  field: ControlField;
  input: unknown;
  /** The element may have cleaned the input up, so its own text is kept to notice edits. */
  text?: string;
}

function textOf(element: InputElement): string {
  return /^(date|time)/.test(element.type) && element.validity.badInput
    ? INCOMPLETE
    : element.value;
}

function writeFiles(element: InputElement, files: readonly File[]): void {
  element.value = '';
  if (!files.length || typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  element.files = transfer.files;
}

/** Keeps the uncontrolled inputs of a form and its store in step. */
export class Inputs {
  /** What each widget offers to focus. */
  readonly widgets = new Map<Entry, { focus(): void }>();
  private readonly bindings = new Map<Entry, Binding[]>();
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  of(entry: Entry): readonly Binding[] {
    return this.bindings.get(entry) ?? [];
  }

  /** Returns the function that unbinds. */
  bind(binding: Binding): () => void {
    const { entry } = binding.field;
    const siblings = this.bindings.get(entry) ?? [];
    this.bindings.set(entry, siblings);
    siblings.push(binding);
    return () => {
      siblings.splice(siblings.indexOf(binding), 1);
      if (!siblings.length) this.bindings.delete(entry);
    };
  }

  /** Shows the field's input. Text is never written back unless something else has changed it. */
  paint(binding: Binding): void {
    const { element, field } = binding;
    const { shape } = field.node;
    const input = field.inputIn(this.store.host.locale);
    if (element.options) {
      const keys = new Set(toArray(input));
      for (const option of element.options) option.selected = keys.has(option.value);
    } else if (shape === 'flag') {
      element.checked = input as boolean;
    } else if (shape === 'choice' || shape === 'choices') {
      element.checked = toArray(input).includes(element.value);
    } else if (!equal(input, binding.input)) {
      if (shape === 'files') writeFiles(element, input as File[]);
      else element.value = input as string;
      binding.text = undefined;
    }
    binding.input = input;
    if (shape === 'text') binding.text ??= element.value;
  }

  paintAll(): void {
    for (const siblings of this.bindings.values()) for (const it of siblings) this.paint(it);
  }

  private read({ element, field }: Binding, current: unknown): unknown {
    const { shape } = field.node;
    if (shape === 'text') return textOf(element);
    if (shape === 'flag') return element.checked;
    if (shape === 'files') return [...(element.files as FileList)];
    if (element.options) {
      const chosen = [...element.options].filter((option) => option.selected);
      return shape === 'choice' ? element.value : chosen.map((option) => option.value);
    }
    if (shape === 'choice') return element.checked ? element.value : current;
    const keys = toArray(current);
    if (keys.includes(element.value) === element.checked) return current;
    const ticked = (key: string): boolean =>
      key === element.value ? element.checked : keys.includes(key);
    return field.items.flatMap(({ key, disabled }) => (!disabled && ticked(key) ? key : []));
  }

  /** Takes what the element holds now. */
  pull(binding: Binding): void {
    const { field } = binding;
    const current = field.inputIn(this.store.host.locale);
    const input = (binding.input = this.read(binding, current));
    if (field.node.shape === 'text') binding.text = input as string;
    if (equal(input, current)) return;
    this.store.type(field, input);
    for (const sibling of this.of(field.entry)) if (sibling !== binding) this.paint(sibling);
  }

  /** Takes text that arrived with no event: from a date picker, autofill or a half-filled date. */
  pullText(binding: Binding): void {
    const { text } = binding;
    if (text !== undefined && textOf(binding.element) !== text) this.pull(binding);
  }

  pullAll(): void {
    batch(() => {
      for (const siblings of this.bindings.values()) for (const it of siblings) this.pullText(it);
    });
  }
}
