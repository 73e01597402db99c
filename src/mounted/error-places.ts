import type { Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import { invalidFields } from '../engine/shown-issues.js';
import { Signal } from '../engine/signals.js';
import { isInvisible } from '../model/nodes.js';
import type { Focus } from './focus.js';
import type { Page } from './page.js';
import { isDrawn } from './sight.js';
import type { Tree } from './tree.js';

/** Knows where errors show. Those with no place that can be seen go to the form errors. */
export class ErrorPlaces {
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #focus: Focus;
  readonly #rendered = new WeakSet<NodeState>();
  readonly #mounted = new WeakMap<NodeState, number>();
  readonly #lists = new Signal(0);
  readonly #unplaced = new Signal<readonly Field[]>([]);

  constructor(tree: Tree, page: Page, focus: Focus) {
    this.#focus = focus;
    this.#tree = tree;
    this.#page = page;
  }

  /** The fields whose error stands among the form errors. One may have got its place since. */
  get unplaced(): Field[] {
    return this.#unplaced.get().filter((field) => this.isLacking(field));
  }

  get hasUnplaced(): boolean {
    return this.#unplaced.get().length > 0;
  }

  /** Whether the page has no place for its error. Until the form mounts, that is a guess. */
  isLacking(field: Field): boolean {
    const { form, host } = this.#page;
    if (!field.visible || isInvisible(field)) return true;
    if (!form) return false;
    if (host.manual && !this.#mounted.get(field.state)) return true;
    const message = this.#page.partOf(field, '_feedback') ?? this.#page.partOf(field);
    if (!message || isDrawn(message) || !isDrawn(form) || this.#focus.isInClosedPanel(message))
      return false;
    // A closed step has its turn later.
    const { step } = field.member;
    return step === undefined || step === this.#tree.progress.open;
  }

  /** Looks again which errors have no place. That of a hidden field stays until it is cleared. */
  update(hidden: readonly Field[] = []): void {
    const before = this.#unplaced.value;
    const found = invalidFields(this.#tree.root).filter((field) => this.isLacking(field));
    const now = [...new Set([...before.filter((field) => !field.visible), ...hidden, ...found])];
    if (now.length !== before.length || now.some((it, at) => it !== before[at]))
      this.#unplaced.set(now);
  }

  clear(): void {
    if (this.#unplaced.value.length) this.#unplaced.set([]);
  }

  /** No effect runs on the server, so there the render of a message has to tell. */
  noteRendered(state: NodeState): void {
    this.#rendered.add(state);
  }

  wasRendered(state: NodeState): boolean {
    return this.#rendered.has(state);
  }

  /** Notes a message of a manual layout. Returns the function that takes it away again. */
  add(state: NodeState): () => void {
    const count = (change: number): void =>
      void this.#mounted.set(state, (this.#mounted.get(state) ?? 0) + change);
    count(1);
    const unplaced = this.#unplaced.value;
    // A copy, so that whoever shows them looks again.
    if (unplaced.some((field) => field.state === state)) this.#unplaced.set([...unplaced]);
    return () => count(-1);
  }

  /** Notes a mounted `FormErrors`. Returns the function that takes it away again. */
  addList(): () => void {
    this.#lists.set(this.#lists.value + 1);
    return () => this.#lists.set(this.#lists.value - 1);
  }

  get hasList(): boolean {
    return this.#lists.get() > 0;
  }
}
