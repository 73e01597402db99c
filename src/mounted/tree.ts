import { progressOf } from '../engine/actions.js';
import { NodeState } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { Signal } from '../engine/signals.js';
import type { Data } from '../model/data.js';
import type { Form } from '../model/define-form.js';
import { buildInput } from '../model/input.js';
import type { Progress } from '../model/plan.js';

/** The fields of a mounted form. Their state stays when the definition is built again. */
export class Tree {
  readonly state = new NodeState();
  #rendered: Scope;
  readonly #committed: Signal<Scope>;
  readonly #step = new Signal(0);
  #hasCommitted = false;

  constructor(form: Form) {
    this.#rendered = new Scope(form, form.plan, this.state);
    this.#committed = new Signal(this.#rendered);
  }

  get root(): Scope {
    this.#committed.get();
    return this.#rendered;
  }

  /** Something has mounted and may be watching, so a render must no longer change anything. */
  get live(): boolean {
    return this.#hasCommitted;
  }

  define(form: Form): void {
    if (this.#rendered.form !== form) this.#rendered = new Scope(form, form.plan, this.state);
  }

  /** Tells whether the definition is another than before. */
  commit(form: Form): boolean {
    const changed = this.#committed.value.form !== form;
    this.#hasCommitted = true;
    this.define(form);
    this.#committed.set(this.#rendered);
    return changed;
  }

  /** An app's values as those of the controls, which differ in a form made from a schema. */
  adapt(values: unknown): unknown {
    return this.root.form.adapter?.toControls(values) ?? values;
  }

  inputFor(values: unknown): Data {
    return buildInput(this.root.plan, this.adapt(values));
  }

  /** The step that was asked for last. It may be one that is skipped. */
  get wantedStep(): number {
    return this.#step.get();
  }

  get progress(): Progress {
    return progressOf(this.root, this.wantedStep);
  }

  openStep(index: number): void {
    this.#step.set(index);
  }

  /** Returns to the first step, with no field checked yet. */
  forgetProgress(): void {
    this.state.forEach((state) => {
      state.checked.set(false);
      state.answer.set(undefined);
      state.rearranged = false;
    });
    this.openStep(0);
  }
}
