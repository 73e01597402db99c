import { batch } from '../../engine/signals.js';
import { AUTOSAVE, NEXT } from '../../mounted/activity.js';
import { beginChecks, checkFields } from '../../mounted/checks.js';
import type { MountedForm } from '../../mounted/mounted-form.js';

export const stepId = (index: number | undefined): string => `_step${index}`;

export async function changeStep(mounted: MountedForm, kind: 'next' | 'back'): Promise<void> {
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
  const step = (kind === 'next' ? next : previous) ?? open;
  batch(() => {
    if (kind === 'back') activity.interrupt();
    tree.openStep(step);
    reports.withdraw();
    page.afterCommit(() => focus.part(stepId(step)));
  });
}
