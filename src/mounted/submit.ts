import { checksAll, enterAction, submitButtons } from '../engine/actions.js';
import type { ButtonField } from '../engine/field.js';
import { batch } from '../engine/signals.js';
import { postedName } from '../model/posting.js';
import { AUTOSAVE } from './activity.js';
import { attempt } from './attempt.js';
import type { Submission } from './attempt.js';
import { beginChecks } from './checks.js';
import type { Host } from './host.js';
import type { MountedForm } from './mounted-form.js';

function end({ mounted, button, run, unasked, endSave }: Submission, sent: boolean): boolean {
  batch(() => {
    if (sent && unasked && !run.abandoned) mounted.defaults.markSent();
    endSave?.(sent);
    run.finish(sent && checksAll(button?.node));
  });
  return sent;
}

/** Runs a submit in a transition, as React runs an action. */
async function attemptAction(
  submission: Submission,
  start: NonNullable<Host['transition']>,
): Promise<boolean> {
  const { mounted, button, run, unasked } = submission;
  const { defaults, reports, results } = mounted;
  let attempted: Promise<boolean> | undefined;
  const transition = start(() => (attempted = attempt(submission)));

  function finish(handedOver: boolean): boolean {
    if (run.abandoned) return end(submission, handedOver);
    if (handedOver) results.repeatIfUnanswered();
    const sent = handedOver && !reports.refused;
    // As React does after an action, except for a form with errors and for what was typed since.
    if (sent && checksAll(button?.node) && !unasked) mounted.startOver(() => defaults.clearSent());
    return end(submission, sent);
  }

  // An exception has gone to React already.
  const handedOver = !!(await attempted?.catch(() => false));
  // Every pending action of the page holds the commit up, so it is awaited only for a `result`.
  if (!handedOver || !results.isExpecting) return finish(handedOver);
  const ended = transition.committed.then(() => finish(true));
  return Promise.race([ended, transition.heldByCaller().then(() => true)]);
}

/** Submits the form, unless it is being submitted. Tells whether it went through with no errors. */
export async function submit(
  mounted: MountedForm,
  button?: ButtonField,
  element?: HTMLButtonElement,
  unasked = false,
): Promise<boolean> {
  const { page, activity, reports } = mounted;
  // A person cannot know of an autosave, so their submit waits for it and is not dropped.
  if (activity.busyWith === AUTOSAVE) await activity.done;
  if (activity.busyWith !== undefined) return false;
  const { nameStyle, action, transition } = page.host;
  const name = button ? postedName(button.path, nameStyle) : element?.name || undefined;
  const sender = { name, value: element?.value ?? '', element, form: page.form };
  const run = beginChecks(mounted, unasked ? AUTOSAVE : (button?.path ?? ''));
  const submission = { mounted, button, sender, run, unasked };
  batch(() => reports.clear());
  if (typeof action === 'function' && transition) return attemptAction(submission, transition);
  let sent = false;
  try {
    return (sent = await attempt(submission));
  } finally {
    end(submission, sent);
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
