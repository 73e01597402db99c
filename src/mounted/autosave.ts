import { Computed, watch } from '../engine/signals.js';
import { followed } from './engaged.js';
import type { MountedForm } from './mounted-form.js';
import { submit } from './submit.js';

/** `'pending'` while a change waits for the pause, and `'error'` after a save that was refused. */
export type AutosaveStatus = 'idle' | 'pending' | 'saving' | 'saved' | 'error';

/** Submits a form whenever editing pauses. Returns the function that stops it. */
export function autosave(
  mounted: MountedForm,
  delay: () => number,
  tell: (status: AutosaveStatus) => void,
): () => void {
  const { page, editor, activity, defaults, reports } = mounted;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving: Promise<void> | undefined;
  /** The props at the latest edit, whose handler is the one for this record. */
  let { host } = page;

  /** Off the page, nothing draws a transition. */
  async function submitUnmounted(): Promise<boolean> {
    const lent = { ...host, transition: undefined };
    page.connect(lent);
    const sent = await submit(mounted, undefined, undefined, 'autosave');
    if (page.host === lent) page.connect({ locale: host.locale });
    return sent;
  }

  async function save(): Promise<void> {
    const started = timer;
    while (activity.busyWith !== undefined) await activity.done;
    if (timer !== started) return;
    timer = undefined;
    if (!defaults.isDirty && !reports.refused)
      return tell(activity.successCount ? 'saved' : 'idle');
    tell('saving');
    const wasMounted = !!page.host.handle;
    let sent = wasMounted && (await submit(mounted, undefined, undefined, 'autosave'));
    // Unmounting calls off a submit that is still being checked.
    if (!wasMounted || (!sent && !page.host.handle && !reports.refused))
      sent = await submitUnmounted();
    if (timer === undefined) tell(sent ? 'saved' : 'error');
  }

  function saveNow(): void {
    clearTimeout(timer);
    if (timer !== undefined) saving = save();
  }

  function schedule(): void {
    if (page.host.handle) ({ host } = page);
    clearTimeout(timer);
    timer = setTimeout(saveNow, delay());
    tell('pending');
  }

  const stopEdits = watch(new Computed(() => editor.cause), ({ source }) => {
    const mayMatter = defaults.isDirty || activity.busyWith !== undefined;
    if (source === 'user' || (source === 'code' && mayMatter)) schedule();
  });
  // A submit by hand may have saved what an autosave could not.
  const stopSuccesses = watch(new Computed(() => activity.successCount), () => {
    if (timer === undefined) tell('saved');
  });
  // A phone may close a hidden tab with no warning.
  document.addEventListener('visibilitychange', saveNow);
  followed.add(mounted);
  activity.autosavers++;
  // It may have been typed before hydration.
  if (defaults.isDirty) schedule();

  return () => {
    stopEdits();
    stopSuccesses();
    document.removeEventListener('visibilitychange', saveNow);
    // What is still waiting goes now, or it would be lost with the page.
    saveNow();
    void Promise.resolve(saving).finally(() => activity.autosavers--);
  };
}
