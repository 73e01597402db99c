import { batch } from '../../engine/signals.js';
import { NEXT } from '../../mounted/activity.js';
import { beginChecks, checkFields } from '../../mounted/checks.js';
import type { MountedForm } from '../../mounted/mounted-form.js';

export const stepId = (index: number | undefined): string => `_step${index}`;

export async function changeStep(mounted: MountedForm, kind: 'next' | 'back'): Promise<void> {
  const { tree, page, activity, reports, focus } = mounted;
  const busy = activity.busyWith;
  // Back does not wait for the checks of a Next.
  if (busy !== undefined && !(kind === 'back' && busy === NEXT)) return;
  if (kind === 'next') {
    const interrupted = activity.watchInterruptions();
    batch(() => beginChecks(mounted, NEXT));
    const passed = await checkFields(mounted, { kind });
    if (interrupted()) return;
    if (!passed) return activity.finish();
  }
  const { open = 0, next, previous } = tree.progress;
  const step = (kind === 'next' ? next : previous) ?? open;
  batch(() => {
    if (kind === 'back') activity.interrupt();
    activity.finish();
    tree.openStep(step);
    reports.withdraw();
    page.afterCommit(() => focus.part(stepId(step)));
  });
}
