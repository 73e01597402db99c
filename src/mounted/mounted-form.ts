import type { createFormControl } from 'react-hook-form';
import type { Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import { batch } from '../engine/signals.js';
import type { Form } from '../model/define-form.js';
import { Activity } from './activity.js';
import { Defaults } from './defaults.js';
import { Editor } from './editor.js';
import type { Cause } from './editor.js';
import { Focus } from './focus.js';
import type { Inputs } from './inputs.js';
import { Page } from './page.js';
import { Presses } from './presses.js';
import { Reports } from './reports.js';
import { Results } from './results.js';
import { Tree } from './tree.js';

/** The parts of a form that React has mounted. Each owns its state; this only puts them together. */
export class MountedForm {
  readonly tree: Tree;
  readonly page = new Page();
  readonly activity = new Activity();
  readonly editor: Editor;
  readonly inputs: Inputs;
  readonly defaults: Defaults;
  readonly presses: Presses;
  readonly focus: Focus;
  readonly reports: Reports;
  readonly results: Results;
  /** The React key of the `<BootstrapForm>` that showed it last. */
  #shownAs: { key: unknown } | undefined;

  /** react-hook-form is handed in, because importing it would load React. */
  constructor(form: Form, defaultValues: unknown, createControl: typeof createFormControl) {
    const { page, activity } = this;
    const tree = (this.tree = new Tree(form));
    this.editor = new Editor(tree, page, tree.adapt(defaultValues), createControl);
    this.inputs = this.editor.inputs;
    this.defaults = new Defaults(tree, this.editor, defaultValues);
    this.presses = new Presses();
    this.focus = new Focus(tree, page, this.inputs);
    this.reports = new Reports(tree, page, this.focus);
    this.results = new Results(this.reports, this.editor, tree, activity);
  }

  /** Takes the definition and defaults that React has committed. */
  commit(scope: Scope, defaultValues: unknown): void {
    batch(() => {
      const isNew = this.tree.commit(scope);
      if (isNew) this.editor.noteNewDefinition();
      this.defaults.declare(defaultValues, isNew);
    });
  }

  /** Takes what a field holds as the focus leaves it, and checks it if the form asks for that. */
  leave({ state }: Field): void {
    const interrupted = this.activity.watchInterruptions();
    const leave = (): void => {
      if (interrupted()) return;
      for (const binding of this.inputs.of(state)) this.inputs.pull(binding);
      if (this.page.host.validateOn === 'blur') state.checked.set(true);
    };
    // After the click, which may be on Reset or Back.
    if (this.presses.isDown) this.presses.after(() => setTimeout(leave));
    else leave();
  }

  /** Clears the errors and returns to the first step, along with a change of the input. */
  startOver(changeInput: () => void): void {
    batch(() => {
      this.activity.reset();
      changeInput();
      this.reports.clear();
      this.reports.withdraw();
      this.tree.forgetProgress();
    });
  }

  reset(source: Cause['source'], values?: unknown): void {
    this.startOver(() => this.defaults.restore(source, values));
  }

  isShownAsOtherThan(key: unknown): boolean {
    return !!this.#shownAs && this.#shownAs.key !== key;
  }

  /** Under another key, the form is one for another record. */
  showAs(key: unknown): void {
    if (this.isShownAsOtherThan(key)) this.startOver(() => this.defaults.restart());
    this.#shownAs = { key };
  }
}
