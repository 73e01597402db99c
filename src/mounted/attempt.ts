import { checksAll } from '../engine/actions.js';
import type { ButtonField } from '../engine/field.js';
import { conclude, passedOf, passing } from '../engine/values.js';
import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { PathIssue } from '../model/define-form.js';
import type { Run } from './activity.js';
import { checkFields } from './checks.js';
import { warnOfBareErrors } from './misplaced-errors.js';
import type { MountedForm } from './mounted-form.js';
import { recheckOnChange } from './recheck.js';
import type { Reach } from './reports.js';
import { followRows, issuesIn, SUBMIT_FAILED } from './results.js';
import { send } from './send.js';
import type { Sender } from './send.js';

/** Next.js redirects by throwing, and its router has to see the exception. */
function isNavigation(error: unknown): boolean {
  return String(own(error, 'digest')).startsWith('NEXT_');
}

/** One submit, from the press of its button to its answer. */
export interface Submission {
  mounted: MountedForm;
  button: ButtonField | undefined;
  sender: Sender;
  run: Run;
  /** Nobody has asked for it, so it moves nothing on the page. */
  unasked: boolean;
  /** The input that passed the checks last. */
  checked?: Data;
  /** Present once it has been handed over. */
  endSave?: (succeeded: boolean) => void;
}

function reachOf({ unasked }: Submission): Reach {
  return unasked ? 'messages' : 'focus';
}

function refuse(submission: Submission, issues: readonly PathIssue[]): void {
  submission.mounted.reports.refuse(issues, reachOf(submission));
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
  while (await checkFields(mounted, { kind: 'submit', button }, reachOf(submission))) {
    const { root } = tree;
    const outcome = checksAll(button?.node) ? await conclude(root) : { values: passedOf(root) };
    if (interrupted() || !page.host.handle) return;
    if (!equal(checked, (checked = inputNow(mounted)))) continue;
    submission.checked = checked;
    if ('values' in outcome) return outcome.values;
    refuse(submission, outcome.issues);
    return void recheckOnChange(tree, reports);
  }
}

/** Checks the form, runs the handler and then the action, until one of them has errors. */
async function deliver(submission: Submission): Promise<boolean> {
  const { mounted, button, sender } = submission;
  const { tree, page, reports, results, defaults } = mounted;
  const values = await check(submission);
  if (values === undefined) return false;
  let relocate = followRows(tree);
  reports.withdraw();
  results.expect(relocate);
  const isWhole = checksAll(button?.node);
  submission.endSave = defaults.beginSave(isWhole);
  const { onSubmit, onPartialSubmit, handle, action, ajax, method } = page.host;
  const context = handle && {
    submitter: button?.path ?? sender.name,
    form: handle,
    changes: defaults.changes(passing),
  };
  const handler = isWhole ? onSubmit : onPartialSubmit;
  const answer: unknown = context && (await handler?.(values, context));
  warnOfBareErrors(answer, tree.root);
  let issues = issuesIn(answer);
  const posts = action !== undefined || ajax || method === 'dialog' || (method && !onSubmit);
  if (posts && !issues.length) {
    // What is posted is what the page holds now, and that may have been edited during the handler.
    if (!equal(submission.checked, inputNow(mounted))) {
      if ((await check(submission)) === undefined) return false;
      results.expect((relocate = followRows(tree)));
      submission.endSave = defaults.beginSave(isWhole);
    }
    issues = await send(mounted, sender);
  }
  if (issues.length) refuse(submission, issues.map(relocate));
  return !issues.length;
}

/** Tells whether a submit went through. What a handler throws becomes a form error. */
export async function attempt(submission: Submission): Promise<boolean> {
  try {
    return await deliver(submission);
  } catch (error) {
    if (isNavigation(error)) throw error;
    refuse(submission, [SUBMIT_FAILED]);
    (globalThis.reportError ?? console.error)(error);
    return false;
  }
}
