import type { Field } from '../engine/field.js';
import { batch } from '../engine/signals.js';
import { issuesOf } from '../engine/values.js';
import * as phrases from '../i18n/phrases.js';
import { equal, own } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import { RETURN_TO, STEP } from '../model/posting.js';
import type { Activity } from './activity.js';
import type { Editor } from './editor.js';
import type { Reports } from './reports.js';
import type { Tree } from './tree.js';

export const SUBMIT_FAILED: PathIssue = [undefined, { phrase: phrases.submitFailed }];

/** The errors in whatever a handler or a server returned. Those of a result are translated already. */
export function issuesIn(answer: unknown): PathIssue[] {
  const failed = own(answer, 'ok') === false;
  const issues = issuesOf(answer, failed);
  const unexplained = failed && !issues.length && own(answer, 'status') !== 200;
  return unexplained ? [SUBMIT_FAILED] : issues;
}

export type Relocate = (issue: PathIssue) => PathIssue;

/**
 * An answer names the rows as they stand now. Returns the function that moves one of its errors to
 * where that row is by then, or among the form errors if the row is gone.
 */
export function followRows(tree: Tree): Relocate {
  const inner = tree.root.select((it) => !!it.scope.owner);
  const sent = new Map<unknown, Field>(inner.map((it) => [it.path, it]));
  return ([path, issue]) => {
    const field = sent.get(path);
    if (!field) return [path, issue];
    return [tree.root.find(field.path)?.state === field.state ? field.path : undefined, issue];
  };
}

/** Shows the `result` prop, and knows whether it answers a submit of this page. */
export class Results {
  readonly #reports: Reports;
  readonly #editor: Editor;
  readonly #tree: Tree;
  readonly #activity: Activity;
  #shown: unknown;
  /** Present from a submit to its answer. Even an equal result would be a new one then. */
  #awaited: Relocate | undefined;

  constructor(reports: Reports, editor: Editor, tree: Tree, activity: Activity) {
    this.#reports = reports;
    this.#editor = editor;
    this.#tree = tree;
    this.#activity = activity;
  }

  /** The form has been handed over, with its rows as this function knows them. */
  expect(relocate: Relocate): void {
    this.#awaited = relocate;
  }

  get isExpecting(): boolean {
    return !!this.#awaited;
  }

  /** The answer has come another way. */
  stopExpecting(): void {
    this.#awaited = undefined;
  }

  /** Shows the prop, if it is new. */
  take(result: unknown): void {
    const same = this.#awaited ? Object.is : equal;
    if (!same(result ?? null, this.#shown ?? null)) this.show(result);
  }

  /** The very same failure as last time changes no prop, and yet it is the answer. */
  repeatIfUnanswered(): void {
    if (this.#awaited && this.#shown) this.show(this.#shown);
  }

  /** The input of a result is taken only if this page did not send it. */
  show(result: unknown): void {
    const reports = this.#reports;
    const sentFromHere = this.#activity.submitCount > 0;
    const relocate = sentFromHere && this.#awaited;
    this.#shown = result;
    this.#awaited = undefined;
    batch(() => {
      reports.clear();
      if (own(result, 'ok') === true) return reports.withdraw();
      const input = own(result, 'input');
      if (input && !sentFromHere) {
        this.#editor.retype(input);
        this.#tree.openStep(
          Number(own(input, STEP)) || 0,
          Number(own(input, RETURN_TO)) || undefined,
        );
      }
      const issues = issuesIn(result);
      if (issues.length)
        reports.refuse(relocate ? issues.map(relocate) : issues, sentFromHere ? 'focus' : 'app');
    });
  }
}
