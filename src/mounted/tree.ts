import { progressOf } from '../engine/actions.js';
import { NodeState } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { Signal } from '../engine/signals.js';
import type { Form } from '../model/define-form.js';
import type { Plan, Progress, WantedStep } from '../model/plan.js';

/** The fields of a mounted form. Their state stays when the definition is built again. */
export class Tree {
  readonly state = new NodeState();
  readonly #committed: Signal<Scope>;
  /** That of the latest render, which React may never commit. */
  #rendered: Scope;
  #isRendering = false;
  readonly #step = new Signal<WantedStep>({ index: 0 });
  #hasCommitted = false;

  constructor(form: Form) {
    this.#rendered = new Scope(form, form.plan, this.state);
    this.#committed = new Signal(this.#rendered);
  }

  /** The form that the page shows. All that happens outside a render goes by this one. */
  get root(): Scope {
    return this.#committed.get();
  }

  /** Something has mounted and may be watching, so a render must no longer change anything. */
  get live(): boolean {
    return this.#hasCommitted;
  }

  /** Offers a definition to the rest of the running render, and gives its fields. */
  offer(form: Form): Scope {
    const known = [this.#committed.value, this.#rendered].find((it) => it.form === form);
    this.#rendered = known ?? new Scope(form, form.plan, this.state);
    this.#isRendering = true;
    queueMicrotask(() => (this.#isRendering = false));
    return this.#rendered;
  }

  /** What a render draws. If React has paused since the offer, the new form follows the commit. */
  get toDraw(): Scope {
    return this.#isRendering ? this.#rendered : this.#committed.value;
  }

  /** The names of the latest definition, which a manual layout may use before it is committed. */
  get offeredPlan(): Plan {
    return this.#rendered.plan;
  }

  /** Tells whether the definition is another than before. */
  commit(scope: Scope): boolean {
    const changed = this.#committed.value !== scope;
    this.#hasCommitted = true;
    this.#committed.set((this.#rendered = scope));
    return changed;
  }

  /** An app's values as those of the controls, which differ in a form made from a schema. */
  adapt(values: unknown): unknown {
    return this.root.form.adapter?.toControls(values) ?? values;
  }

  get wantedStep(): WantedStep {
    return this.#step.get();
  }

  get progress(): Progress {
    return progressOf(this.root, this.wantedStep);
  }

  openStep(index: number, returnTo?: number): void {
    this.#step.set({ index, returnTo });
  }

  /** Returns to the first step, with no field checked yet. */
  forgetProgress(): void {
    this.state.forEach((state) => {
      state.checked.set(false);
      state.answer.set(undefined);
    });
    this.openStep(0);
  }
}
