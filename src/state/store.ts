import type { createFormControl, UseFormReturn } from 'react-hook-form';
import { defaultLocale } from '../i18n/default-locale.js';
import type { Issue } from '../i18n/issue.js';
import type { Spelling } from '../i18n/locale.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Form, PathIssue } from '../model/define-form.js';
import { buildInput, patchInput } from '../model/input.js';
import { dependenceIn } from '../model/nodes.js';
import type { Dependence } from '../model/nodes.js';
import { mergeDefaults } from '../validation/defaults.js';
import { Entry } from '../validation/entry.js';
import type { ControlField, Field } from '../validation/field.js';
import { Scope } from '../validation/scope.js';
import { batch, Signal } from '../validation/signals.js';
import type { Host } from './host.js';
import { Inputs } from './inputs.js';

/** What `busy` holds while Next is checking. No path can look like it. */
export const NEXT = ':next';

/**
 * Binds a form to react-hook-form, which holds the input as typed. One subscription carries its
 * changes to the entries, and each part of the page watches only the entries that it shows.
 */
export class Store {
  root!: Scope;
  /** Follows `root` once React has committed it. */
  readonly committedRoot: Signal<Scope>;
  readonly hookForm: Omit<UseFormReturn, 'formState'>;
  readonly inputs = new Inputs(this);
  /** The `<form>`, while it is mounted. */
  element: HTMLFormElement | null = null;
  /** The latest props of the mounted form. */
  host: Host = { locale: defaultLocale };
  /** Something has mounted and may be watching, so a render must no longer change anything. */
  live = false;
  /** Counts resets and presses of Back, so that work begun before one knows it is out of date. */
  interruptions = 0;
  /** Present while the errors of the whole-form checks are kept up to date. */
  stopRechecks: (() => void) | undefined;
  /** The `result` prop that was shown last. */
  result: unknown;
  /** The form has been handed over since, so even an equal result would be a new answer. */
  awaitsResult = false;
  /** Moves an error in the answer to the latest submit to where its row is now. */
  relocate = (issue: PathIssue): PathIssue => issue;

  readonly step = new Signal(0);
  /** The path of the button that is being handled, or `''` for none in particular. */
  readonly busy = new Signal<string | undefined>(undefined);
  /** The latest submit or Next was refused. */
  readonly failed = new Signal(false);
  readonly submitCount = new Signal(0);
  /** The input that a reset returns to. */
  readonly defaults: Signal<Data>;
  readonly formIssues = new Signal<readonly Issue[]>([]);
  /** Fields whose error has no place of its own on the page. */
  readonly strays = new Signal<readonly Field[]>([]);
  /** The entries whose error a manual layout has rendered. */
  readonly explained = new WeakSet<Entry>();
  /** How many `FormErrors` a manual layout has mounted. */
  readonly placedErrors = new Signal(0);
  /** Runs once the page shows the current state, which moving the focus has to wait for. */
  readonly afterCommit = new Signal<(() => void) | undefined>(undefined);

  private readonly entry = new Entry();
  private dependence: Dependence | undefined;
  private ownDefaults: unknown;
  private overridingDefaults: unknown;
  /** The input that the definition and `defaultValues` ask for. */
  private declared: Data;
  private stopListening: (() => void) | undefined;

  /** react-hook-form is handed in, because importing it would load React. */
  constructor(form: Form, defaultValues: unknown, createControl: typeof createFormControl) {
    this.define(form);
    this.committedRoot = new Signal(this.root);
    this.ownDefaults = defaultValues;
    this.declared = this.inputFor(defaultValues);
    this.defaults = new Signal(this.declared);
    this.entry.load(form.plan, this.declared);
    this.hookForm = createControl({ defaultValues: this.declared }).formControl;
    this.listen();
  }

  private listen(): void {
    this.stopListening = this.hookForm.subscribe({
      formState: { values: true },
      callback: ({ values, defaultValues = this.defaults.value }) =>
        batch(() => {
          this.defaults.set(defaultValues);
          this.load(values);
        }),
    });
  }

  define(form: Form): void {
    if (this.root?.form === form) return;
    this.root = new Scope(form, form.plan, this.entry);
    this.dependence = form.members.map(dependenceIn).find(Boolean);
  }

  connect(host: Host): void {
    this.host = host;
  }

  private adapt(values: unknown): unknown {
    return this.root.form.adapter?.toControls(values) ?? values;
  }

  private inputFor(values: unknown): Data {
    return buildInput(this.root.plan, this.adapt(values));
  }

  /** Changes react-hook-form unheard: for a listener it would copy the whole input each time. */
  private write(change: () => void): void {
    const stop = this.stopListening;
    this.stopListening = undefined;
    stop?.();
    try {
      change();
    } finally {
      if (stop) this.listen();
    }
  }

  /** Takes a change that react-hook-form has not announced yet, unless it is the store's own. */
  catchUp(): void {
    if (this.stopListening) this.load(this.hookForm.getValues());
  }

  private load(input: unknown, typedIn?: Spelling): void {
    batch(() => {
      this.entry.load(this.root.plan, input, typedIn);
      this.dropStaleChoices();
      this.inputs.paintAll();
    });
  }

  dropStaleChoices(): void {
    this.dependence?.dropStale(this as never);
  }

  /** Hands the input of a field to react-hook-form. */
  save(field: Field): void {
    const input = field.entry.saveMember(field.member);
    this.write(() => this.hookForm.setValue(field.inputPath, input, { shouldDirty: true }));
  }

  /** Takes what a person typed or chose. */
  type(field: ControlField, value: unknown): void {
    const { locale, validateOn } = this.host;
    batch(() => {
      field.entry.shape = field.node.shape;
      field.entry.put({ value, typedIn: locale });
      if (validateOn === 'change') field.entry.checked.set(true);
      this.save(field);
      this.dropStaleChoices();
    });
  }

  /** Writes values over the input. With `typedIn`, they are text that was typed in that spelling. */
  patch(values: unknown, typedIn?: Spelling): void {
    const { plan } = this.root;
    const given = typedIn ? values : this.adapt(values);
    batch(() => {
      const before = this.entry.save(plan);
      this.load(patchInput(plan, before, given), typedIn);
      for (const field of this.root.fields) {
        const { entry, member } = field;
        if (!equal(entry.saveMember(member), before[member.key])) this.save(field);
      }
    });
  }

  private rebase(defaults: Data, input: Data): void {
    batch(() => {
      this.defaults.set(defaults);
      this.write(() => {
        const kept = { keepErrors: true, keepTouched: true };
        this.hookForm.reset(defaults, kept);
        if (input !== defaults) this.hookForm.reset(input, { ...kept, keepDefaultValues: true });
      });
      this.load(input);
    });
  }

  /** Takes the definition and defaults that React has committed. */
  commit(form: Form, defaultValues: unknown): void {
    const changed = this.committedRoot.value.form !== form || this.ownDefaults !== defaultValues;
    this.live = true;
    this.define(form);
    this.ownDefaults = defaultValues;
    batch(() => {
      this.committedRoot.set(this.root);
      if (changed) this.applyDefaults();
    });
  }

  /** Takes the `defaultValues` of a form that was given a handle. They win over the handle's. */
  overrideDefaults(values: unknown): void {
    if (values === this.overridingDefaults) return;
    this.overridingDefaults = values;
    this.applyDefaults();
  }

  /** Fills the untouched fields from new defaults, and leaves the edited ones alone. */
  private applyDefaults(): void {
    const declared = this.inputFor(this.overridingDefaults ?? this.ownDefaults);
    if (equal(declared, this.declared)) return;
    this.declared = declared;
    this.inputs.pullAll();
    this.rebase(declared, mergeDefaults(this.entry, this.root.plan, this.defaults.value, declared));
  }

  /** Forgets the errors that came from outside. */
  clearReports(): void {
    this.stopRechecks?.();
    this.entry.forEach((entry) => entry.external.set(undefined));
    this.formIssues.set([]);
    this.strays.set([]);
  }

  reset(values?: unknown): void {
    const defaults = values === undefined ? this.defaults.value : this.inputFor(values);
    this.interruptions++;
    batch(() => {
      this.inputs.pullAll();
      this.rebase(defaults, defaults);
      this.clearReports();
      this.entry.forEach((entry) => {
        entry.checked.set(false);
        entry.answer.set(undefined);
        entry.rearranged = false;
      });
      this.step.set(0);
      if (this.busy.value === NEXT) this.busy.set(undefined);
      this.failed.set(false);
      this.submitCount.set(0);
    });
  }
}
