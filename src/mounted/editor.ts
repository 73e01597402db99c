import type { createFormControl } from 'react-hook-form';
import { hasEagerIssue } from '../engine/eager.js';
import { isControl } from '../engine/field.js';
import type { ControlField, Field } from '../engine/field.js';
import type { Typist } from '../engine/node-state.js';
import type { Scope } from '../engine/scope.js';
import { batch, Signal } from '../engine/signals.js';
import type { Spelling } from '../i18n/locale.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import { buildInput, patchInput } from '../model/input.js';
import { HookFormLink } from './hook-form-link.js';
import { Inputs } from './inputs.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

/** What `onChange` is told of a change. */
export interface Cause<Path extends string = string> {
  /** The field that was changed, if it was one. */
  name: Path | undefined;
  /** A person, the app's code, or new defaults or a new definition. */
  source: 'user' | 'code' | 'defaults';
}

/** A record, with the input that shows it. */
export interface Start {
  values: unknown;
  input: Data;
}

const UNTOUCHED: Cause = { name: undefined, source: 'defaults' };

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** Every change of the input goes through here, to the fields, the page and react-hook-form. */
export class Editor {
  readonly inputs: Inputs;
  readonly link: HookFormLink;
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #start: Signal<Start>;
  readonly #cause = new Signal(UNTOUCHED);

  constructor(tree: Tree, page: Page, values: unknown, createControl: typeof createFormControl) {
    const { plan } = tree.root;
    const input = buildInput(plan, values);
    this.#tree = tree;
    this.#page = page;
    this.#start = new Signal({ values, input });
    this.inputs = new Inputs(page, (field, value) => this.type(field, value));
    tree.state.load(plan, input);
    tree.state.startFrom(plan, values);
    this.link = new HookFormLink(
      createControl,
      input,
      () => tree.state.save(tree.root.plan),
      (...news) => this.#takeFromHookForm(...news),
    );
  }

  /** What a reset returns to. */
  get start(): Start {
    return this.#start.get();
  }

  /** That of the latest change. Each has an object of its own. */
  get cause(): Cause {
    return this.#cause.get();
  }

  /** Makes a change, and what follows from it. */
  edit(source: Cause['source'], name: string | undefined, change: () => void): void {
    const { root } = this.#tree;
    batch(() => {
      const followUps =
        source === 'defaults' ? [] : [...root.form.onEdit].map((it) => it(this, root));
      change();
      for (const followUp of followUps) followUp();
      this.#cause.set({ name, source });
    });
  }

  /** Runs a function that changes the state of one field, on a person's behalf. */
  change(field: Field, change: () => void): void {
    this.edit('user', field.path, () => {
      change();
      this.link.save(field);
      for (const binding of this.inputs.of(field.state)) this.inputs.paint(binding);
    });
  }

  /** Takes what a person typed or chose. */
  type(field: ControlField, value: unknown): void {
    const { locale, validateOn } = this.#page.host;
    const { state, node } = field;
    this.change(field, () => {
      state.shape = node.shape;
      state.put({ value, typedIn: locale });
      if (validateOn === 'change' || hasEagerIssue(field)) state.checked.set(true);
    });
  }

  /** react-hook-form holds text as it is typed, so a number that it is given is read as one is. */
  readonly #asTyped: Typist = (node, input) =>
    node.localized && typeof input === 'string' && !ISO_DAY.test(input)
      ? this.#page.host.locale
      : undefined;

  #takeFromHookForm(input: unknown, defaults = this.start.input): void {
    const { state, plan } = this.#tree.root;
    const isReset = !equal(defaults, this.start.input);
    if (!isReset && equal(input, state.save(plan))) return;
    this.edit('code', undefined, () => {
      if (isReset) {
        this.#start.set({ values: defaults, input: defaults });
        state.load(plan, defaults);
        state.startFrom(plan, defaults);
      }
      state.load(plan, input, this.#asTyped);
      this.inputs.paintAll();
    });
  }

  /** Writes the controls' values over a level of the input. With a `typist`, they are input. */
  patch(scope: Scope, values: unknown, name?: string, typist?: Typist): void {
    const { state, plan, fields } = scope;
    this.inputs.pullAll();
    this.edit('code', name, () => {
      const before = state.save(plan);
      state.load(plan, patchInput(plan, before, values, !!typist), typist);
      for (const field of fields) {
        const { member } = field;
        if (!equal(field.state.saveMember(member), before[member.key])) this.link.save(field);
      }
      this.inputs.paintAll();
    });
  }

  /** Writes what was typed on an earlier page over the input. */
  retype(input: unknown, spelling: Spelling = this.#page.host.locale): void {
    this.patch(this.#tree.root, input, undefined, () => spelling);
  }

  /** Spells typed text for a new locale, in which a copy from react-hook-form will be read. */
  respell(locale: Spelling): void {
    if (this.#cause.value === UNTOUCHED) return;
    for (const field of this.#tree.root.select(isControl)) {
      const { value, typedIn } = field.state.input.value;
      const text = typedIn && field.node.localized && field.inputIn(locale);
      if (!text || text === value) continue;
      field.state.input.set({ value: text, typedIn: locale });
      this.link.save(field);
    }
  }

  /** Takes new defaults. `take` brings the state of the fields in line with them. */
  rebase(start: Start, source: Cause['source'], take: () => void): void {
    const { state, plan } = this.#tree.root;
    this.inputs.pullAll();
    batch(() => {
      this.#start.set(start);
      take();
      this.link.reset(start.input, state.save(plan));
      this.inputs.paintAll();
      this.#cause.set({ name: undefined, source });
    });
  }

  /** A new definition may change the values with no edit. */
  noteNewDefinition(): void {
    this.#cause.set({ name: undefined, source: 'defaults' });
  }
}
