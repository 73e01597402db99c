import { isControl, isRepeat } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { messageOf } from '../engine/messages.js';
import { invalidFields, shownIssues } from '../engine/shown-issues.js';
import { batch, Signal } from '../engine/signals.js';
import type { Issue } from '../i18n/issue.js';
import { plainText } from '../i18n/text.js';
import type { PathIssue } from '../model/define-form.js';
import { ErrorGuide } from './error-guide.js';
import { ErrorPlaces } from './error-places.js';
import type { Focus } from './focus.js';
import type { SubmitFailure } from './host.js';
import type { Page } from './page.js';
import type { Tree } from './tree.js';

/**
 * How far the news of a refusal goes: to the messages alone, also to what the page has open, also
 * to the app, or also to the focus.
 */
export type Reach = 'messages' | 'page' | 'app' | 'focus';

/** Tells the person why a form was refused. */
export class Reports {
  readonly places: ErrorPlaces;
  readonly #tree: Tree;
  readonly #page: Page;
  readonly #guide: ErrorGuide;
  readonly #failed = new Signal(false);
  readonly #issues = new Signal<readonly Issue[]>([]);
  #onClear: (() => void) | undefined;

  constructor(tree: Tree, page: Page, focus: Focus) {
    this.#tree = tree;
    this.#page = page;
    this.places = new ErrorPlaces(tree, page, focus);
    this.#guide = new ErrorGuide(tree, page, focus, this.places);
  }

  /** The latest submit or Next was refused. */
  get refused(): boolean {
    return this.#failed.get();
  }

  get formIssues(): readonly Issue[] {
    return this.#issues.get();
  }

  /** Adds errors from outside to their fields, or to the form errors. */
  attach(issues: readonly PathIssue[]): void {
    const hidden: Field[] = [];
    for (const [path, issue] of issues) {
      const field = path === undefined ? undefined : this.#tree.root.find(path);
      if (field && (isControl(field) || isRepeat(field))) {
        const { external } = field.state;
        external.set([...(external.value ?? []), issue]);
        if (!field.visible) hidden.push(field);
      } else {
        this.#issues.set([...this.#issues.value, issue]);
      }
    }
    // A mounted form looks after the commit, when any new rows have their places.
    if (hidden.length || !this.#page.form) this.places.update(hidden);
  }

  /** Shows that the form was refused, with any errors from outside, on the step that holds them. */
  refuse(issues: readonly PathIssue[], reach: Reach): void {
    const tree = this.#tree;
    batch(() => {
      this.attach(issues);
      this.#failed.set(true);
      if (reach === 'messages') return this.#page.afterCommit(() => this.places.update());
      if (tree.root.form.steps) {
        const steps = invalidFields(tree.root).flatMap((field) => field.member.step ?? []);
        const { open = 0 } = tree.progress;
        if (!steps.includes(open)) tree.openStep(steps[0] ?? open);
      }
      this.#page.afterCommit(() => {
        const first = this.#guide.show(reach === 'focus');
        if (reach !== 'page') this.#page.host.onSubmitFailed?.(this.#describe(first));
      });
    });
  }

  #describe(first: Field | undefined): SubmitFailure {
    const { host } = this.#page;
    const words = (issues: readonly Issue[] = [], field?: Field): string[] =>
      issues.map((issue) => plainText(messageOf(issue, field, host)));
    const fields = [...invalidFields(this.#tree.root), ...this.places.unplaced];
    const errors = Object.fromEntries(fields.map((it) => [it.path, words(shownIssues(it), it)]));
    return { errors, formErrors: words(this.formIssues), first: first?.path };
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
    this.#guide.stop();
    this.#tree.state.forEach((state) => state.external.set(undefined));
    if (this.#issues.value.length) this.#issues.set([]);
    this.places.clear();
  }
}
