import { checksAll, enterAction, submitButtons } from '../engine/actions.js';
import type { ButtonField } from '../engine/field.js';
import { batch } from '../engine/signals.js';
import { conclude, passedOf } from '../engine/values.js';
import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import { postedName } from '../model/posting.js';
import { beginChecks, checkFields } from './checks.js';
import type { MountedForm } from './mounted-form.js';
import { recheckOnChange } from './recheck.js';
import { followRows, issuesIn, SUBMIT_FAILED } from './results.js';
import { send } from './send.js';
import type { Sender } from './send.js';

/** Next.js redirects by throwing, and its router has to see the exception. */
function isNavigation(error: unknown): boolean {
  return String(own(error, 'digest')).startsWith('NEXT_');
}

/**
 * Runs the checks of the fields, then those of the whole form, and starts over if the input changes
 * meanwhile. Gives nothing if a field fails, or if the form is reset or unmounted.
 */
async function check(
  mounted: MountedForm,
  button: ButtonField | undefined,
): Promise<{ values: Data } | { issues: PathIssue[] } | undefined> {
  const { tree, page, activity } = mounted;
  const interrupted = activity.watchInterruptions();
  const input = (): Data => tree.state.save(tree.root.plan);
  while (await checkFields(mounted, { kind: 'submit', button })) {
    const { root } = tree;
    const checked = input();
    const outcome = checksAll(button?.node) ? await conclude(root) : { values: passedOf(root) };
    if (interrupted() || !page.host.handle) break;
    if (equal(checked, input())) return outcome;
  }
  return undefined;
}

/** Runs the handler and then the action, until one of them has errors. */
async function deliver(
  mounted: MountedForm,
  values: Data,
  button: ButtonField | undefined,
  sender: Sender,
): Promise<PathIssue[]> {
  mounted.reports.withdraw();
  const { onSubmit, onPartialSubmit, handle, action, ajax, method } = mounted.page.host;
  const context = handle && { submitter: button?.path ?? sender.name, form: handle };
  const handler = checksAll(button?.node) ? onSubmit : onPartialSubmit;
  const issues = issuesIn(context && (await handler?.(values, context)));
  const posts = action !== undefined || ajax || (method && !onSubmit);
  return issues.length || !posts ? issues : send(mounted, sender);
}

async function attempt(
  mounted: MountedForm,
  button: ButtonField | undefined,
  sender: Sender,
): Promise<boolean> {
  const { tree, reports, results } = mounted;
  try {
    const outcome = await check(mounted, button);
    if (!outcome) return false;
    const relocate = followRows(tree);
    if ('issues' in outcome) recheckOnChange(tree, reports);
    else results.expect(relocate);
    const issues =
      'issues' in outcome ? outcome.issues : await deliver(mounted, outcome.values, button, sender);
    if (issues.length) reports.refuse(issues.map(relocate), true);
    return !issues.length;
  } catch (error) {
    if (isNavigation(error)) throw error;
    reports.refuse([SUBMIT_FAILED], true);
    (globalThis.reportError ?? console.error)(error);
    return false;
  }
}

/** Submits the form, unless it is being submitted. Tells whether it went through with no errors. */
export async function submit(
  mounted: MountedForm,
  button?: ButtonField,
  element?: HTMLButtonElement,
): Promise<boolean> {
  const { page, activity, reports, results } = mounted;
  if (activity.busyWith !== undefined) return false;
  const { nameStyle, action, transition } = page.host;
  const name = button ? postedName(button.path, nameStyle) : element?.name || undefined;
  const sender = { name, value: element?.value ?? '', element, form: page.form };
  batch(() => {
    beginChecks(mounted, button?.path ?? '');
    reports.clear();
  });
  try {
    if (typeof action !== 'function' || !transition) return await attempt(mounted, button, sender);
    let attempted: Promise<boolean> | undefined;
    // With `useActionState` the errors come as a prop, by the time that the transition is over.
    await transition(() => (attempted = attempt(mounted, button, sender)));
    // Hiding the form ends that wait early. An exception has gone to React already.
    let sent = !!(await attempted?.catch(() => false));
    if (sent) results.repeatIfUnanswered();
    // Once more, because an input that `useFormStatus` had disabled could not take the focus.
    if (reports.refused) reports.refuse([], true);
    sent &&= !reports.refused;
    // As React does after an action, except that a form with errors keeps what was typed.
    if (sent && checksAll(button?.node)) mounted.reset();
    return sent;
  } finally {
    activity.finish();
  }
}

/** Does what a submit event asks. Without a button of its own, it is Enter. */
export function submitBy(
  mounted: MountedForm,
  element: HTMLButtonElement | undefined,
): Promise<unknown> | undefined {
  const { root, progress } = mounted.tree;
  const { host } = mounted.page;
  if (element) {
    const named = (it: ButtonField): boolean =>
      postedName(it.path, host.nameStyle) === element.name;
    return submit(mounted, submitButtons(root).find(named), element);
  }
  const action = enterAction(root, progress);
  if (action.kind === 'submit') return submit(mounted, action.button);
  return action.kind === 'next' ? root.form.steps?.pressNext(mounted) : undefined;
}
