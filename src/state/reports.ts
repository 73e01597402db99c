import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import { own } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import { isHidden } from '../model/nodes.js';
import { STEP } from '../model/posting.js';
import type { Field } from '../validation/field.js';
import { batch } from '../validation/signals.js';
import { progressOf } from '../validation/steps.js';
import { issuesOf } from '../validation/values.js';
import { ERRORS_ID, focusFirst, focusPart, SUMMARY_ID } from './focus.js';
import type { Store } from './store.js';

export const SUBMIT_FAILED: PathIssue = [undefined, { phrase: phrases.submitFailed }];

/** The errors that a field shows: those from outside, or else its own once it has been checked. */
export function shownIssues(field: Field): readonly Issue[] | undefined {
  const { external, checked } = field.entry;
  const issue = checked.get() && field.verdict.issue;
  return external.get() ?? (issue ? [issue] : undefined);
}

export function invalidFields(store: Store): Field[] {
  return store.root.select((field) => !!shownIssues(field));
}

/** Whether there is no place on the page for its error. Until the form mounts, that is a guess. */
export function isStray({ host, element }: Store, field: Field): boolean {
  if (!field.visible || isHidden(field)) return true;
  return !!element && !!host.manual && !field.entry.outlets;
}

export function findStrays(store: Store, invalid = invalidFields(store)): void {
  const { strays } = store;
  const invisible = strays.value.filter((field) => !field.visible);
  const found = invalid.filter((field) => isStray(store, field));
  if (found.length || strays.value.length) strays.set([...invisible, ...found]);
}

function focusErrors(store: Store): void {
  const invalid = invalidFields(store);
  findStrays(store, invalid);
  const { open } = progressOf(store.root, store.step.value);
  const shown = invalid.filter(
    (field) => !isStray(store, field) && (field.member.step ?? open) === open,
  );
  if (focusPart(store, SUMMARY_ID) || focusFirst(store, shown)) return;
  // The strays may have been found only now, and then they are not on the page yet.
  store.afterCommit.set(() => focusPart(store, ERRORS_ID));
}

export function attach(store: Store, [path, issue]: PathIssue): void {
  const field = path === undefined ? undefined : store.root.find(path);
  if (field?.node.type !== 'control' && field?.node.type !== 'repeat') {
    return store.formIssues.set([...store.formIssues.value, issue]);
  }
  const { external } = field.entry;
  external.set([...(external.value ?? []), issue]);
  if (!field.visible && !store.strays.value.includes(field)) {
    store.strays.set([...store.strays.value, field]);
  }
}

/** Shows that the form was refused, with any errors from outside, on the step that holds them. */
export function report(store: Store, issues: readonly PathIssue[], moveFocus: boolean): void {
  batch(() => {
    for (const issue of issues) attach(store, issue);
    store.failed.set(true);
    // A mounted form looks after the commit, when any new rows have their places.
    if (!store.element) findStrays(store);
    if (store.root.form.steps) {
      const steps = invalidFields(store).flatMap((field) => field.member.step ?? []);
      const { open = 0 } = progressOf(store.root, store.step.value);
      if (!steps.includes(open)) store.step.set(steps[0] ?? open);
    }
    store.afterCommit.set(() => (moveFocus ? focusErrors(store) : findStrays(store)));
  });
}

/** The errors in whatever a handler or a server returned. Those of a result are translated already. */
export function issuesIn(answer: unknown): PathIssue[] {
  const failed = own(answer, 'ok') === false;
  const issues = issuesOf(answer, failed);
  const unexplained = failed && !issues.length && own(answer, 'status') !== 200;
  return unexplained ? [SUBMIT_FAILED] : issues;
}

/** Shows a result from the server. Its input is taken only if this page did not send it. */
export function showResult(store: Store, result: unknown): void {
  const sentFromHere = store.submitCount.value > 0;
  const answers = sentFromHere && store.awaitsResult;
  store.result = result;
  store.awaitsResult = false;
  batch(() => {
    store.clearReports();
    if (own(result, 'ok') === true) return store.failed.set(false);
    const input = own(result, 'input');
    if (input && !sentFromHere) {
      store.patch(input, store.host.locale);
      store.step.set(Number(own(input, STEP)) || 0);
    }
    const issues = issuesIn(result);
    if (issues.length) report(store, answers ? issues.map(store.relocate) : issues, sentFromHere);
  });
}
