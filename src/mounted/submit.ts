import { checksAll, enterAction, submitButtons } from '../engine/actions.js';
import type { ButtonField } from '../engine/field.js';
import { batch } from '../engine/signals.js';
import { conclude, passedOf } from '../engine/values.js';
import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import { postedName } from '../model/posting.js';
import { beginChecks, checkFields } from './checks.js';
import type { Host } from './host.js';
import type { MountedForm } from './mounted-form.js';
import { recheckOnChange } from './recheck.js';
import { followRows, issuesIn, SUBMIT_FAILED } from './results.js';
import { send } from './send.js';
import type { Sender } from './send.js';

/** Next.js redirects by throwing, and its router has to see the exception. */
function isNavigation(error: unknown): boolean {
  return String(own(error, 'digest')).startsWith('NEXT_');
}

/** One submit, from the press of its button to its answer. */
interface Submission {
  mounted: MountedForm;
  button: ButtonField | undefined;
  sender: Sender;
  /** The input that passed the checks last. */
  checked?: Data;
}

function inputNow({ tree, inputs }: MountedForm): Data {
  inputs.pullAll();
  return tree.state.save(tree.root.plan);
}

/**
 * Runs the checks of the fields, then those of the whole form, and starts over if the input changes
 * meanwhile. Gives the values, unless a check fails or the form is reset or unmounted.
 */
async function check(submission: Submission): Promise<Data | undefined> {
  const { mounted, button } = submission;
  const { tree, page, activity, reports } = mounted;
  const interrupted = activity.watchInterruptions();
  let checked = inputNow(mounted);
  while (await checkFields(mounted, { kind: 'submit', button })) {
    const { root } = tree;
    const outcome = checksAll(button?.node) ? await conclude(root) : { values: passedOf(root) };
    if (interrupted() || !page.host.handle) return;
    if (!equal(checked, (checked = inputNow(mounted)))) continue;
    submission.checked = checked;
    if ('values' in outcome) return outcome.values;
    reports.refuse(outcome.issues, 'focus');
    return void recheckOnChange(tree, reports);
  }
}

/** Checks the form, runs the handler and then the action, until one of them has errors. */
async function deliver(submission: Submission): Promise<boolean> {
  const { mounted, button, sender } = submission;
  const { tree, page, reports, results } = mounted;
  const values = await check(submission);
  if (!values) return false;
  let relocate = followRows(tree);
  reports.withdraw();
  results.expect(relocate);
  const { onSubmit, onPartialSubmit, handle, action, ajax, method } = page.host;
  const context = handle && { submitter: button?.path ?? sender.name, form: handle };
  const handler = checksAll(button?.node) ? onSubmit : onPartialSubmit;
  let issues = issuesIn(context && (await handler?.(values, context)));
  const posts = action !== undefined || ajax || method === 'dialog' || (method && !onSubmit);
  if (posts && !issues.length) {
    // What is posted is what the page holds now, and that may have been edited during the handler.
    if (!equal(submission.checked, inputNow(mounted))) {
      if (!(await check(submission))) return false;
      results.expect((relocate = followRows(tree)));
    }
    issues = await send(mounted, sender);
  }
  if (issues.length) reports.refuse(issues.map(relocate), 'focus');
  return !issues.length;
}

async function attempt(submission: Submission): Promise<boolean> {
  try {
    return await deliver(submission);
  } catch (error) {
    if (isNavigation(error)) throw error;
    submission.mounted.reports.refuse([SUBMIT_FAILED], 'focus');
    (globalThis.reportError ?? console.error)(error);
    return false;
  }
}

/** Runs a submit in a transition, as React runs an action, and ends it. */
async function attemptAction(
  submission: Submission,
  start: NonNullable<Host['transition']>,
): Promise<boolean> {
  const { mounted, button } = submission;
  const { activity, reports, results } = mounted;
  let attempted: Promise<boolean> | undefined;
  const transition = start(() => (attempted = attempt(submission)));

  function end(handedOver: boolean): boolean {
    if (handedOver) results.repeatIfUnanswered();
    const sent = handedOver && !reports.refused;
    // As React does after an action, except for a form with errors and for what was typed since.
    if (sent && checksAll(button?.node)) mounted.reset(undefined, submission.checked);
    activity.finish();
    return sent;
  }

  // An exception has gone to React already.
  const handedOver = !!(await attempted?.catch(() => false));
  // Every pending action of the page holds the commit up, so it is awaited only for a `result`.
  if (!handedOver || !results.isExpecting) return end(handedOver);
  const ended = transition.committed.then(() => end(true));
  return Promise.race([ended, transition.heldByCaller().then(() => true)]);
}

/** Submits the form, unless it is being submitted. Tells whether it went through with no errors. */
export async function submit(
  mounted: MountedForm,
  button?: ButtonField,
  element?: HTMLButtonElement,
): Promise<boolean> {
  const { page, activity, reports } = mounted;
  if (activity.busyWith !== undefined) return false;
  const { nameStyle, action, transition } = page.host;
  const name = button ? postedName(button.path, nameStyle) : element?.name || undefined;
  const sender = { name, value: element?.value ?? '', element, form: page.form };
  const submission = { mounted, button, sender };
  batch(() => {
    beginChecks(mounted, button?.path ?? '');
    reports.clear();
  });
  if (typeof action === 'function' && transition) return attemptAction(submission, transition);
  try {
    return await attempt(submission);
  } finally {
    activity.finish();
  }
}

/** Does what a submit event asks. Without a button of its own, it is Enter. */
export function submitBy(
  mounted: MountedForm,
  element?: HTMLButtonElement,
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
