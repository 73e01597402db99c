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
import type { Page } from './page.js';

/** Each tells whether the answer to a submit would be held up by an action that is pending already. */
export const probes = new WeakMap<Page, () => Promise<boolean> | undefined>();

/** Ends a submit. One that `clears` returns to the defaults, as a form does after React's actions. */
function end({ mounted, button, run, endSave }: Submission, sent: boolean, clears?: true): boolean {
  const { activity, defaults } = mounted;
  const succeeded = sent && checksAll(button?.node);
  batch(() => {
    endSave?.(sent);
    if (succeeded && activity.autosavers) defaults.markSent();
    else if (succeeded && clears) mounted.startOver(() => defaults.clearSent());
    run.finish(succeeded);
  });
  return sent;
}

/** Runs a submit in a transition, as React runs an action. */
async function attemptAction(
  submission: Submission,
  start: NonNullable<Host['transition']>,
  isHeld: boolean | undefined,
): Promise<boolean> {
  const { reports, results } = submission.mounted;
  let attempted: Promise<boolean> | undefined;
  const committed = start(() => (attempted = attempt(submission)));

  function finish(handedOver: boolean): boolean {
    if (handedOver) results.repeatIfUnanswered();
    return end(submission, handedOver && !reports.refused, true);
  }

  // An exception has gone to React already.
  const handedOver = !!(await attempted?.catch(() => false));
  // Every pending action of the page holds the commit up, so it is awaited only for a `result`.
  if (!handedOver || !results.isExpecting) return finish(handedOver);
  const ended = committed.then(() => finish(true));
  return isHeld || ended;
}

/** Submits the form, unless it is being submitted. Tells whether it went through with no errors. */
export async function submit(
  mounted: MountedForm,
  button?: ButtonField,
  element?: HTMLButtonElement,
  by?: 'code' | 'autosave',
): Promise<boolean> {
  const { page, activity, reports } = mounted;
  // A person cannot know of an autosave, so their submit waits for it and is not dropped.
  while (activity.busyWith === AUTOSAVE) await activity.done;
  if (activity.busyWith !== undefined) return false;
  const { nameStyle, action, transition } = page.host;
  const name = button ? postedName(button.path, nameStyle) : element?.name || undefined;
  const sender = { name, value: element?.value ?? '', element };
  const unasked = by === 'autosave';
  const run = beginChecks(mounted, unasked ? AUTOSAVE : (button?.path ?? ''));
  const submission = { mounted, button, sender, run, unasked };
  batch(() => reports.clear());
  if (typeof action === 'function' && transition) {
    // The pending action may be the caller's own, and then each would wait for the other.
    const isHeld = by === 'code' && probes.get(page)?.();
    return attemptAction(submission, transition, isHeld && (await isHeld));
  }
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
