import { Computed, watch } from '../engine/signals.js';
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
  let hasSaved = false;
  /** The props at the latest edit, whose handler is the one for this record. */
  let { host } = page;

  async function save(): Promise<void> {
    const started = timer;
    while (activity.busyWith !== undefined) await activity.done;
    if (timer !== started) return;
    timer = undefined;
    if (!defaults.isDirty && !reports.refused) return tell(hasSaved ? 'saved' : 'idle');
    tell('saving');
    const isUnmounted = !page.host.handle;
    if (isUnmounted) page.connect(host);
    const sent = await submit(mounted, undefined, undefined, true);
    if (isUnmounted && page.host === host) page.connect({ locale: host.locale });
    hasSaved ||= sent;
    if (timer === undefined) tell(sent ? 'saved' : 'error');
  }

  const stopEdits = watch(new Computed(() => editor.cause), ({ source }) => {
    if (
      source === 'defaults' ||
      (source === 'code' && !defaults.isDirty && activity.busyWith === undefined)
    )
      return;
    if (page.host.handle) ({ host } = page);
    clearTimeout(timer);
    timer = setTimeout(() => void save(), delay());
    tell('pending');
  });
  // A submit by hand may have saved what an autosave could not.
  const stopSuccesses = watch(new Computed(() => activity.successCount), () => {
    if (timer === undefined) tell('saved');
  });

  return () => {
    stopEdits();
    stopSuccesses();
    clearTimeout(timer);
    // What is still waiting goes now, or it would be lost with the page.
    if (timer !== undefined) void save();
  };
}
