import type { ReactNode } from 'react';
import { drawIntentButton } from '../../drawing/intent-button.js';
import type { IntentButton } from '../../drawing/intent-button.js';
import type { Place } from '../../drawing/place.js';
import { batch } from '../../engine/signals.js';
import type { WantedStep } from '../../model/plan.js';
import { AUTOSAVE, NEXT } from '../../mounted/activity.js';
import { beginChecks, checkFields } from '../../mounted/checks.js';
import type { MountedForm } from '../../mounted/mounted-form.js';

export const stepId = (index: number | undefined): string => `_step${index}`;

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
  const { open = 0, next, previous } = tree.progress;
  const step = wanted?.index ?? (kind === 'next' ? next : previous) ?? open;
  const { returnTo = 0 } = kind === 'next' ? tree.wantedStep : (wanted ?? {});
  batch(() => {
    if (kind === 'back') activity.interrupt();
    tree.openStep(step, step < returnTo ? returnTo : undefined);
    reports.withdraw();
    page.afterCommit(() => focus.part(stepId(step)));
  });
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
