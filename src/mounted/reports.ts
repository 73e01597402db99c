import { isControl, isRepeat } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import type { Scope } from '../engine/scope.js';
import { batch, Signal } from '../engine/signals.js';
import type { Issue } from '../i18n/issue.js';
import type { PathIssue } from '../model/define-form.js';
import { isInvisible } from '../model/nodes.js';
import { ErrorPlaces } from './error-places.js';
import { ERRORS_ID, SUMMARY_ID } from './focus.js';
import type { Focus } from './focus.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

/** The errors that a field shows: those from outside, or else its own once it has been checked. */
export function shownIssues(field: Field): readonly Issue[] | undefined {
  const { external, checked } = field.state;
  const issue = checked.get() && field.verdict.issue;
  return external.get() ?? (issue ? [issue] : undefined);
}

export function invalidFields(root: Scope): Field[] {
  return root.select((field) => !!shownIssues(field));
}

/** Tells the person why a form was refused. */
export class Reports {
  readonly places = new ErrorPlaces();
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #focus: Focus;
  readonly #failed = new Signal(false);
  readonly #issues = new Signal<readonly Issue[]>([]);
  readonly #unplaced = new Signal<readonly Field[]>([]);
  #onClear: (() => void) | undefined;

  constructor(tree: Tree, page: Page, focus: Focus) {
    this.#tree = tree;
    this.#page = page;
    this.#focus = focus;
  }

  /** The latest submit or Next was refused. */
  get refused(): boolean {
    return this.#failed.get();
  }

  get formIssues(): readonly Issue[] {
    return this.#issues.get();
  }

  /** The fields whose error stands among the form errors. One may have got its place since. */
  get unplacedFields(): Field[] {
    return this.#unplaced.get().filter((field) => this.lacksPlace(field));
  }

  /** Whether there is no place on the page for its error. Until the form mounts, that is a guess. */
  lacksPlace(field: Field): boolean {
    const { form, host } = this.#page;
    if (!field.visible || isInvisible(field)) return true;
    return !!form && !!host.manual && !this.places.has(field.state);
  }

  /** Notes that a manual layout has mounted a field's message. Returns the function that ends it. */
  place(state: NodeState): () => void {
    const unplaced = this.#unplaced;
    if (unplaced.value.length) unplaced.set(unplaced.value.filter((it) => it.state !== state));
    return this.places.add(state);
  }

  findUnplaced(invalid = invalidFields(this.#tree.root)): void {
    const unplaced = this.#unplaced;
    const invisible = unplaced.value.filter((field) => !field.visible);
    const found = invalid.filter((field) => this.lacksPlace(field));
    if (found.length || unplaced.value.length) unplaced.set([...invisible, ...found]);
  }

  #focusErrors(): void {
    const [tree, focus] = [this.#tree, this.#focus];
    const invalid = invalidFields(tree.root);
    this.findUnplaced(invalid);
    const { open } = tree.progress;
    const shown = invalid.filter((it) => !this.lacksPlace(it) && (it.member.step ?? open) === open);
    if (focus.part(SUMMARY_ID) || focus.first(shown)) return;
    // The unplaced errors may have been found only now, and then they are not on the page yet.
    this.#page.afterCommit(() => focus.part(ERRORS_ID));
  }

  /** Adds an error from outside to its field, or to the form errors. */
  attach([path, issue]: PathIssue): void {
    const field = path === undefined ? undefined : this.#tree.root.find(path);
    if (!field || !(isControl(field) || isRepeat(field))) {
      return this.#issues.set([...this.#issues.value, issue]);
    }
    const { external } = field.state;
    external.set([...(external.value ?? []), issue]);
    if (!field.visible && !this.#unplaced.value.includes(field)) {
      this.#unplaced.set([...this.#unplaced.value, field]);
    }
  }

  /** Shows that the form was refused, with any errors from outside, on the step that holds them. */
  refuse(issues: readonly PathIssue[], moveFocus: boolean): void {
    const [tree, page] = [this.#tree, this.#page];
    batch(() => {
      for (const issue of issues) this.attach(issue);
      this.#failed.set(true);
      // A mounted form looks after the commit, when any new rows have their places.
      if (!page.form) this.findUnplaced();
      if (tree.root.form.steps) {
        const steps = invalidFields(tree.root).flatMap((field) => field.member.step ?? []);
        const { open = 0 } = tree.progress;
        if (!steps.includes(open)) tree.openStep(steps[0] ?? open);
      }
      page.afterCommit(() => (moveFocus ? this.#focusErrors() : this.findUnplaced()));
    });
  }

  /** The form no longer counts as refused. */
  withdraw(): void {
    this.#failed.set(false);
  }

  /** Notes the function that stops whatever keeps the errors from outside up to date. */
  whenCleared(stop: () => void): void {
    this.#onClear = stop;
  }

  /** Forgets the errors that came from outside. */
  clear(): void {
    this.#onClear?.();
    this.#tree.state.forEach((state) => state.external.set(undefined));
    this.#issues.set([]);
    this.#unplaced.set([]);
  }
}
