import { changesOf } from '../engine/changes.js';
import { differs } from '../engine/defaults.js';
import { mergeDefaults, noteSent } from '../engine/merge.js';
import type { Merge, Sent } from '../engine/merge.js';
import { stateOf } from '../engine/node-state.js';
import type { PickValue } from '../engine/values.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import { buildInput } from '../model/input.js';
import type { Cause, Editor, Start } from './editor.js';
import type { Tree } from './tree.js';

/** A submit whose record has not come back yet. */
interface Save {
  sent: Sent;
  succeeded?: boolean;
  /** New defaults came while it was under way. */
  overtaken?: boolean;
}

/** Follows the record that a form edits: the `defaultValues` that an app gives, and each save. */
export class Defaults {
  readonly #tree: Tree;
  readonly #editor: Editor;
  #own: unknown;
  #overriding: unknown;
  /** The `defaultValues` that were taken last. */
  #declared: unknown;
  /** A reset or a save has replaced them since. */
  #replaced = false;
  #save: Save | undefined;

  constructor(tree: Tree, editor: Editor, values: unknown) {
    this.#tree = tree;
    this.#editor = editor;
    this.#own = this.#declared = values;
  }

  /** Takes the defaults that came with the definition. */
  declare(values: unknown, newDefinition: boolean): void {
    this.#own = values;
    this.#follow(newDefinition);
  }

  /** Takes the `defaultValues` of a form that was given a handle. They win over the handle's. */
  override(values: unknown): void {
    this.#overriding = values;
    this.#follow(false);
  }

  #startFrom(values: unknown): Start {
    return { values, input: buildInput(this.#tree.root.plan, values) };
  }

  #follow(newDefinition: boolean): void {
    const [given, before] = [this.#overriding ?? this.#own, this.#declared];
    if (given === before && !newDefinition) return;
    const [start, old] = [given, before].map((it) => this.#startFrom(this.#tree.adapt(it))) as [
      Start,
      Start,
    ];
    const save = this.#save;
    this.#declared = given;
    if (!equal(start.input, old.input)) {
      this.#replaced = false;
      if (save?.succeeded) this.#save = undefined;
      else if (save) save.overtaken = true;
      return this.#merge(start, { sent: save?.sent, answer: save?.succeeded });
    }
    // The same record, which a new definition may show differently.
    const current = this.#replaced ? this.#startFrom(this.#editor.start.values) : start;
    if (newDefinition && !equal(current.input, this.#editor.start.input))
      this.#merge(current, { sent: save?.sent });
  }

  #merge(start: Start, merge: Merge, source: Cause['source'] = 'defaults'): void {
    const { state, plan } = this.#tree.root;
    this.#editor.inputs.pullAll();
    this.#editor.rebase(start, source, () => mergeDefaults(state, plan, start.values, merge));
  }

  /** Returns to the defaults, or to new ones. */
  restore(source: Cause['source'], values?: unknown): void {
    const { state, plan } = this.#tree.root;
    const start =
      values === undefined ? this.#editor.start : this.#startFrom(this.#tree.adapt(values));
    this.#replaced ||= values !== undefined;
    this.#save = undefined;
    this.#editor.inputs.pullAll();
    this.#editor.rebase(start, source, () => {
      state.load(plan, start.input);
      state.startFrom(plan, start.values);
    });
  }

  /** Returns to the defaults that the app declares, whatever has been saved since. */
  restart(): void {
    this.restore('defaults', this.#declared ?? {});
    this.#replaced = false;
  }

  /** Notes what is being sent. Gives the function that tells how it went. */
  beginSave(): (succeeded: boolean) => void {
    const earlier = this.#save?.succeeded ? this.#save : undefined;
    const save: Save = (this.#save = { sent: noteSent(this.#tree.root) });
    return (succeeded) => {
      if (this.#save !== save) return;
      save.succeeded = succeeded;
      if (!succeeded) this.#save = earlier;
      else if (save.overtaken)
        this.#merge(this.#editor.start, { sent: save.sent, answer: 'maybe' });
    };
  }

  /** What was sent takes these values, or is the record itself. What was typed since stays. */
  markSaved(saved: unknown): void {
    this.#editor.inputs.pullAll();
    const { sent } = this.#save ?? { sent: noteSent(this.#tree.root) };
    // Without the record, the next defaults are still the ones that bring new ids.
    if (saved !== undefined) this.#save = undefined;
    this.#replaced = true;
    this.#merge(this.#startFrom(saved === undefined ? sent.values : this.#tree.adapt(saved)), {
      sent,
      answer: true,
    });
  }

  /** Takes what was sent for the record, unless the app has told what was saved. */
  markSent(): void {
    if (this.#save && !this.#save.overtaken) this.markSaved(undefined);
  }

  /** What was sent returns to the defaults. What was typed since stays. */
  clearSent(): void {
    const sent = this.#save?.sent;
    this.#save = undefined;
    if (sent) this.#merge(this.#editor.start, { sent, answer: true }, 'code');
  }

  /** The latest submit, until its record has come back. */
  get sent(): Sent | undefined {
    return this.#save?.sent;
  }

  get isDirty(): boolean {
    const { state, plan } = this.#tree.root;
    return differs(state, plan, this.#editor.start.input);
  }

  changes(pick: PickValue): Data {
    const { root } = this.#tree;
    const { values, input } = this.#editor.start;
    return changesOf(root, stateOf(root.plan, values, input), pick);
  }
}
