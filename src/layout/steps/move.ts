import type { ReactNode } from 'react';
import { drawIntentButton } from '../../drawing/intent-button.js';
import type { IntentButton } from '../../drawing/intent-button.js';
import type { Place } from '../../drawing/place.js';
import { isCheckable } from '../../engine/actions.js';
import type { Scope } from '../../engine/scope.js';
import { batch } from '../../engine/signals.js';
import { isQuestion } from '../../engine/visible-nodes.js';
import type { WantedStep } from '../../model/plan.js';
import { AUTOSAVE, NEXT } from '../../mounted/activity.js';
import { beginChecks, checkFields } from '../../mounted/checks.js';
import type { MountedForm } from '../../mounted/mounted-form.js';
import type { Tree } from '../../mounted/tree.js';

export const stepId = (index: number | undefined): string => `_step${index}`;

/** The review has shown these fields, even if a draft or a server's result has skipped their Next. */
function noteReviewed(root: Scope, review: number): void {
  const fields = root.select((it) => isCheckable(it) && Number(it.member.step) < review);
  for (const { state } of fields) state.checked.set(true);
}

/** On the way back to a review, a step with a question that the change has brought up is a stop. */
function stepAhead({ root, progress: { open = 0, next = open } }: Tree): number {
  const isSkipped = (step = -1): boolean => step > open && step < next;
  const [first] = root.select(
    (it) => isSkipped(it.member.step) && isQuestion(it) && !it.state.checked.value,
  );
  return first?.member.step ?? next;
}

/** Goes on to the next step, if this one passes, or back to the previous or a named one. */
export async function changeStep(
  mounted: MountedForm,
  kind: 'next' | 'back',
  wanted?: WantedStep,
): Promise<void> {
  const { tree, page, activity, reports, focus } = mounted;
  if (activity.busyWith === AUTOSAVE) await activity.done;
  const busy = activity.busyWith;
  // Back does not wait for the checks of a Next.
  if (busy !== undefined && !(kind === 'back' && busy === NEXT)) return;
  if (kind === 'next') {
    const run = beginChecks(mounted, NEXT);
    const passed = await checkFields(mounted, { kind });
    run.finish();
    if (!passed) return;
  }
  const { open = 0, previous = open } = tree.progress;
  const step = wanted?.index ?? (kind === 'next' ? stepAhead(tree) : previous);
  const { returnTo = 0 } = kind === 'next' ? tree.wantedStep : (wanted ?? {});
  batch(() => {
    if (wanted?.returnTo) noteReviewed(tree.root, wanted.returnTo);
    if (kind === 'back') activity.interrupt();
    tree.openStep(step, step < returnTo ? returnTo : undefined);
    reports.withdraw();
    page.afterCommit(() => focus.part(stepId(step)));
  });
}

/** Enter means Next. In a closed tab or section, it first shows the step that it would pass. */
export async function pressEnter(mounted: MountedForm): Promise<void> {
  const { tree, page, focus } = mounted;
  const { open } = tree.progress;
  const legend = page.byId(page.host.idPrefix + stepId(open));
  const isFolded =
    legend && (focus.isInClosedPanel(legend) || legend.closest('details:not([open])'));
  const [first] = isFolded
    ? tree.root.select((it) => it.member.step === open && isQuestion(it))
    : [];
  if (first) focus.field(first);
  else await changeStep(mounted, 'next');
}

/** A button that opens an earlier step. */
export function drawWayBack(
  place: Place,
  wanted: WantedStep,
  button: Pick<IntentButton, 'slot' | 'label' | 'props'>,
): ReactNode {
  const press = (): void => void changeStep(place.mounted, 'back', wanted);
  return drawIntentButton(place, {
    ...button,
    press,
    joined: true,
    intent: `step:${wanted.index}:${wanted.returnTo ?? ''}`,
  });
}
