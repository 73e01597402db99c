import type { DrawnControl } from '../../drawing/control.js';
import { batch, Computed, watch } from '../../engine/signals.js';
import { useCommitEffect, useEffect } from '../../model/borrowed-react.js';
import { isInForm, isRefused, newFilesOf, startUpload, uploadsOf } from './uploads.js';

/** Starts the upload of each new file that the file rules accept, be it from a person or from code. */
export function Uploader({ control: { field, place } }: { control: DrawnControl }): null {
  const { editor, page, activity } = place.mounted;
  const uploads = uploadsOf(field);

  useCommitEffect(() => {
    const due = new Computed(() =>
      // The row may have been removed, and not have left the page yet.
      (isInForm(field.scope) ? newFilesOf(field) : []).filter(
        (it) => !uploads.get().has(it) && !isRefused(field, it),
      ),
    );
    const start = (): void =>
      batch(() => due.get().forEach((it) => startUpload(field, it, editor)));
    const stop = watch(due, start);
    start();
    return stop;
  }, [field, uploads, editor]);

  useEffect(
    () => () => {
      // It may be only this field that has left the page, and an autosave still waits for its files.
      if (page.host.handle || activity.autosavers) return;
      for (const upload of uploads.value.values()) upload.cancel();
    },
    [page, activity, uploads],
  );
  return null;
}
