import type { createFormControl } from 'react-hook-form';
import type { ControlField, Field } from '../engine/field.js';
import { batch, Signal } from '../engine/signals.js';
import type { Spelling } from '../i18n/locale.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import { patchInput } from '../model/input.js';
import { HookFormLink } from './hook-form-link.js';
import { Inputs } from './inputs.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

/** Every change of the input goes through here, to the fields, the page and react-hook-form. */
export class Editor {
  readonly inputs: Inputs;
  readonly link: HookFormLink;
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #start: Signal<Data>;

  constructor(tree: Tree, page: Page, input: Data, createControl: typeof createFormControl) {
    this.#tree = tree;
    this.#page = page;
    this.#start = new Signal(input);
    this.inputs = new Inputs(page, (field, value) => this.type(field, value));
    tree.state.load(tree.root.plan, input);
    this.link = new HookFormLink(createControl, input, (changed, defaults = this.#start.value) =>
      batch(() => {
        this.#start.set(defaults);
        this.#load(changed);
      }),
    );
  }

  /** The input that a reset returns to. */
  get defaults(): Data {
    return this.#start.get();
  }

  #followUp(): void {
    const { root } = this.#tree;
    for (const afterEdit of root.form.afterEdit) afterEdit(this, root);
  }

  #load(input: unknown, typedIn?: Spelling): void {
    batch(() => {
      this.#tree.state.load(this.#tree.root.plan, input, typedIn);
      this.#followUp();
      this.inputs.paintAll();
    });
  }

  /** Runs a function that changes the state of one field. */
  change(field: Field, change: () => void): void {
    batch(() => {
      change();
      this.link.save(field);
      this.#followUp();
    });
  }

  /** Takes what a person typed or chose. */
  type(field: ControlField, value: unknown): void {
    const { locale, validateOn } = this.#page.host;
    const { state, node } = field;
    this.change(field, () => {
      state.shape = node.shape;
      state.put({ value, typedIn: locale });
      if (validateOn === 'change') state.checked.set(true);
    });
  }

  #patch(values: unknown, typedIn?: Spelling): void {
    const { state, plan, fields } = this.#tree.root;
    batch(() => {
      this.inputs.pullAll();
      const before = state.save(plan);
      this.#load(patchInput(plan, before, values), typedIn);
      for (const field of fields) {
        const { member } = field;
        if (!equal(field.state.saveMember(member), before[member.key])) this.link.save(field);
      }
    });
  }

  /** Writes an app's values over the input. */
  setValues(values: unknown): void {
    this.#patch(this.#tree.adapt(values));
  }

  /** Writes what was typed on an earlier page over the input. */
  retype(input: unknown): void {
    this.#patch(input, this.#page.host.locale);
  }

  /** Replaces both the defaults and the input. */
  rebase(defaults: Data, input: Data): void {
    batch(() => {
      this.#start.set(defaults);
      this.link.reset(defaults, input);
      this.#load(input);
    });
  }
}
