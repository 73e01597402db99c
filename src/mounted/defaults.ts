import { changesOf } from '../engine/changes.js';
import { differs } from '../engine/defaults.js';
import { mergeDefaults } from '../engine/merge.js';
import type { Merge } from '../engine/merge.js';
import { stateOf } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { distance, hasChangedSince, keepingUp, noteSent, recordOf } from '../engine/sent.js';
import type { Sent } from '../engine/sent.js';
import type { PickValue } from '../engine/values.js';
import { equal } from '../model/data.js';
import type { Data } from '../model/data.js';
import { buildInput } from '../model/input.js';
import type { Cause, Editor, Start } from './editor.js';
import type { Tree } from './tree.js';

/** A submit whose record has not come back yet. */
interface Save extends Merge {
  sent: Sent;
  /** By how much a record that came while it was under way was more like it than like the old one. */
  lead: number;
}

/** An app need not hand any record back, so only this many submits wait for theirs. */
const MOST_SAVES = 4;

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
  #saves: Save[] = [];
  /** The form as its defaults show it, kept so that `changes` need not read them each time. */
  #untouched: { start: Start; scope: Scope } | undefined;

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
    this.#declared = given;
    if (!equal(start.input, old.input)) {
      this.#replaced = false;
      return this.#merge(start, { ...this.#claim(start) });
    }
    // The same record, which a new definition may show differently.
    const current = this.#replaced ? this.#startFrom(this.#editor.start.values) : start;
    if (newDefinition && !equal(current.input, this.#editor.start.input))
      this.#merge(current, { sent: this.sent });
  }

  /**
   * The submit that a record answers. The next may have been made before it came, so it is the one
   * that is most like it. That and those before it wait no longer, unless it is still under way.
   */
  #claim({ input }: Start, isSaved?: boolean): Save | undefined {
    const { state, plan } = this.#tree.root;
    const saves = this.#saves;
    const distances = saves.map(({ sent }) =>
      distance(input, buildInput(plan, recordOf(state, plan, sent, true))),
    );
    const least = Math.min(...distances);
    const first = distances.indexOf(least);
    this.#saves = saves.filter((it, at) => at > first || !(it.answer ?? isSaved));
    const save = saves[distances.lastIndexOf(least)];
    if (save) save.lead = Math.max(save.lead, distance(input, this.#editor.start.input) - least);
    return save;
  }

  #merge(start: Start, merge: Merge, source: Cause['source'] = 'defaults', shown = start): void {
    const { state, plan } = this.#tree.root;
    this.#editor.rebase(start, source, () =>
      keepingUp(
        this.#saves.map((it) => it.sent),
        () => mergeDefaults(state, plan, shown.values, merge),
      ),
    );
  }

  /** Returns to the defaults, or to new ones. */
  restore(source: Cause['source'], values?: unknown): void {
    const { state, plan } = this.#tree.root;
    const start =
      values === undefined ? this.#editor.start : this.#startFrom(this.#tree.adapt(values));
    this.#replaced ||= values !== undefined;
    this.#saves = [];
    this.#editor.rebase(start, source, () => {
      state.load(plan, start.input);
      // Text that was typed back to the default is no edit from now on.
      state.forEach(({ input }) => input.set({ value: input.value.value }));
      state.startFrom(plan, start.values);
    });
  }

  /** Returns to the defaults that the app declares, whatever has been saved since. */
  restart(): void {
    this.restore('defaults', this.#declared ?? {});
    this.#replaced = false;
  }

  /** Notes what is being sent. Gives the function that tells how it went. */
  beginSave(isWhole = true): (succeeded: boolean) => void {
    const save: Save = { sent: noteSent(this.#tree.root), lead: -1 };
    this.#saves = [...this.#saves.filter((it) => it.answer), save].slice(-MOST_SAVES);
    return (succeeded) => {
      if (!this.#saves.includes(save)) return;
      if (!succeeded) return void this.#saves.pop();
      save.answer = isWhole || 'maybe';
      // What came meanwhile may be its answer, or a refetch from before it.
      if (save.lead >= 0)
        this.#merge(this.#editor.start, { ...save, answer: save.lead ? save.answer : 'maybe' });
    };
  }

  /** What was sent takes these values, or is the record itself. What was typed since stays. */
  markSaved(saved: unknown): void {
    const { root } = this.#tree;
    this.#editor.inputs.pullAll();
    this.#replaced = true;
    const given = saved !== undefined && this.#startFrom(this.#tree.adapt(saved));
    // Without the record, the next defaults are still the ones that bring new ids.
    const sent = (given ? this.#claim(given, true)?.sent : this.sent) ?? noteSent(root);
    if (given) return this.#merge(given, { sent, answer: true });
    // A hidden field keeps its input, which is a change once it shows, because no server has it.
    const shown = this.#startFrom(recordOf(root.state, root.plan, sent, true));
    const values = recordOf(root.state, root.plan, sent);
    this.#merge({ ...shown, values }, { sent, answer: true }, 'defaults', shown);
  }

  /** Takes what was sent for the record, unless the app has told what was saved. */
  markSent(): void {
    if (this.sent) this.markSaved(undefined);
  }

  /** What was sent returns to the defaults. What was typed since stays. */
  clearSent(): void {
    const { sent } = this;
    if (sent) this.#merge(this.#editor.start, { sent, answer: true }, 'code');
  }

  /** The latest submit, until its record has come back. */
  get sent(): Sent | undefined {
    return this.#saves.at(-1)?.sent;
  }

  get isDirty(): boolean {
    const { state, plan } = this.#tree.root;
    return differs(state, plan, this.#editor.start.input);
  }

  /** An edit back to the old record is one too, while a save of something else is under way. */
  get hasUnsaved(): boolean {
    const save = this.#saves.at(-1);
    return this.isDirty || (!!save && !save.answer && hasChangedSince(save.sent));
  }

  changes(pick: PickValue): Data {
    const { root } = this.#tree;
    const { form, plan } = root;
    const { start } = this.#editor;
    if (this.#untouched?.start !== start || this.#untouched.scope.form !== form) {
      const scope = new Scope(form, plan, stateOf(plan, start.values, start.input));
      this.#untouched = { start, scope };
    }
    return changesOf(root, this.#untouched.scope, pick);
  }
}
