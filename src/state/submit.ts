import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import { postedName } from '../model/posting.js';
import { checksAll, enterAction, submitButtons } from '../validation/actions.js';
import type { ButtonField } from '../validation/actions.js';
import { batch } from '../validation/signals.js';
import { progressOf } from '../validation/steps.js';
import { conclude, passedOf } from '../validation/values.js';
import { begin, checkFields } from './checks.js';
import { recheckOnChange } from './recheck.js';
import { issuesIn, report, showResult, SUBMIT_FAILED } from './reports.js';
import { followRows } from './rows.js';
import { send } from './send.js';
import type { Sender } from './send.js';
import type { Store } from './store.js';

/** Next.js redirects by throwing, and its router has to see the exception. */
function isNavigation(error: unknown): boolean {
  return String(own(error, 'digest')).startsWith('NEXT_');
}

/**
 * Runs the checks of the fields, then those of the whole form, and starts over if the input changes
 * meanwhile. Gives nothing if a field fails, or if the form is reset or unmounted.
 */
async function check(
  store: Store,
  button: ButtonField | undefined,
): Promise<{ values: Data } | { issues: PathIssue[] } | undefined> {
  const { interruptions } = store;
  const input = (): Data => store.root.entry.save(store.root.plan);
  while (await checkFields(store, { kind: 'submit', button })) {
    const { root } = store;
    const checked = input();
    const outcome = checksAll(button?.node) ? await conclude(root) : { values: passedOf(root) };
    if (store.interruptions !== interruptions || !store.host.handle) break;
    if (equal(checked, input())) return outcome;
  }
  return undefined;
}

/** Runs the handler and then the action, until one of them has errors. */
async function deliver(
  store: Store,
  values: Data,
  button: ButtonField | undefined,
  sender: Sender,
): Promise<PathIssue[]> {
  store.failed.set(false);
  store.awaitsResult = true;
  const { onSubmit, onPartialSubmit, handle, action, ajax, method } = store.host;
  const context = handle && { submitter: button?.path ?? sender.name, form: handle };
  const handler = checksAll(button?.node) ? onSubmit : onPartialSubmit;
  const issues = issuesIn(context && (await handler?.(values as never, context)));
  const posts = action !== undefined || ajax || (method && !onSubmit);
  return issues.length || !posts ? issues : send(store, sender);
}

async function attempt(
  store: Store,
  button: ButtonField | undefined,
  sender: Sender,
): Promise<boolean> {
  try {
    const outcome = await check(store, button);
    if (!outcome) return false;
    const relocate = (store.relocate = followRows(store));
    if ('issues' in outcome) recheckOnChange(store);
    const issues =
      'issues' in outcome ? outcome.issues : await deliver(store, outcome.values, button, sender);
    if (issues.length) report(store, issues.map(relocate), true);
    return !issues.length;
  } catch (error) {
    if (isNavigation(error)) throw error;
    report(store, [SUBMIT_FAILED], true);
    (globalThis.reportError ?? console.error)(error);
    return false;
  }
}

/** Submits the form, unless it is being submitted. Tells whether it went through with no errors. */
export async function submit(
  store: Store,
  button?: ButtonField,
  element?: HTMLButtonElement,
): Promise<boolean> {
  if (store.busy.value !== undefined) return false;
  const { nameStyle, action, transition } = store.host;
  const name = button ? postedName(button.path, nameStyle) : element?.name || undefined;
  const sender = { name, value: element?.value ?? '', element, form: store.element };
  batch(() => {
    begin(store, button?.path ?? '');
    store.clearReports();
    store.submitCount.set(store.submitCount.value + 1);
  });
  try {
    if (typeof action !== 'function' || !transition) return await attempt(store, button, sender);
    let attempted: Promise<boolean> | undefined;
    // With `useActionState` the errors come as a prop, by the time that the transition is over.
    await transition(() => (attempted = attempt(store, button, sender)));
    // Hiding the form ends that wait early. An exception has gone to React already.
    let sent = !!(await attempted?.catch(() => false));
    // The very same failure as last time changes no prop.
    if (sent && store.awaitsResult && store.result) showResult(store, store.result);
    // Once more, because an input that `useFormStatus` had disabled could not take the focus.
    if (store.failed.value) report(store, [], true);
    sent &&= !store.failed.value;
    // As React does after an action, except that a form with errors keeps what was typed.
    if (sent && checksAll(button?.node)) store.reset();
    return sent;
  } finally {
    store.busy.set(undefined);
  }
}

/** Does what a submit event asks. Without a button of its own, it is Enter. */
export function submitBy(
  store: Store,
  element: HTMLButtonElement | undefined,
): Promise<unknown> | undefined {
  const { root, host } = store;
  if (element) {
    const named = (it: ButtonField): boolean =>
      postedName(it.path, host.nameStyle) === element.name;
    return submit(store, submitButtons(root).find(named), element);
  }
  const action = enterAction(root, progressOf(root, store.step.value));
  if (action.kind === 'submit') return submit(store, action.button);
  return action.kind === 'next' ? root.form.steps?.next(store as never) : undefined;
}
