import { useInsertionEffect, useState } from 'react';
import { useSteady } from '../drawing/use-watched.js';
import { liveDraftOf } from '../engine/live-draft.js';
import { Computed, watch } from '../engine/signals.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import { equal } from '../model/data.js';
import type { Host } from '../mounted/host.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import type { Page } from '../mounted/page.js';

/** The first `result` and `defaultValues` go into the server's HTML too, so a render applies them. */
export function useFirstState(
  mounted: MountedForm,
  host: Host,
  result: unknown,
  defaultValues: unknown,
): void {
  useState(() => {
    // Inside Suspense a form hydrates later than its handle, and still has to match the server.
    if (mounted.tree.live && !host.hydrating) return;
    mounted.page.connect(host);
    mounted.defaults.override(defaultValues);
    if (result) mounted.results.show(result);
  });
}

interface ConnectProps {
  mounted: MountedForm;
  host: Host;
}

/** Drawn first, so that the inputs find the latest props and are heard when their own effects run. */
export function Connect({ mounted, host }: ConnectProps): null {
  const { page, tree, editor } = mounted;
  useCommitEffect(() => page.connect(host));
  // Only this kind of effect outlasts being hidden by Suspense or Activity, as a submit has to.
  useInsertionEffect(() => () => page.connect({ locale: page.host.locale }), [page]);
  useCommitEffect(() => editor.respell(host.locale), [editor, host.locale]);
  const listens = !!host.onChange;
  useCommitEffect(() => {
    if (!listens) return;
    const draft = new Computed(() => liveDraftOf(tree.root), equal);
    return watch(draft, (values) => page.host.onChange?.(values, editor.cause));
  }, [page, tree, editor, listens]);
  return null;
}

function waitingTask(page: Page): (() => void) | undefined {
  return page.waitingTask;
}

/** Drawn last, so that its effect sees the rest of the page up to date. */
export function AfterCommit({ mounted, host: { locked } }: ConnectProps): null {
  const { page, reports } = mounted;
  const task = useSteady({ mounted }, waitingTask, page);
  useCommitEffect(() => {
    if (!task || page.waitingTask !== task) return;
    // A locked input cannot take the focus, so that waits until the form is unlocked.
    if (locked) reports.places.update();
    else page.runWaitingTask();
  }, [page, reports, task, locked]);
  return null;
}
