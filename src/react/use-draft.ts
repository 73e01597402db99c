import { useEffect, useMemo } from 'react';
import { useWatched } from '../drawing/use-watched.js';
import type { Definition } from '../model/define-form.js';
import { DraftKeeper } from '../mounted/draft-keeper.js';
import type { DraftStorage } from '../mounted/draft-keeper.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { useFormOf } from './use-form-of.js';

/** What `useDraft` takes. */
interface DraftOptions {
  /** @default sessionStorage */
  storage?: DraftStorage | undefined;
}

/** What `useDraft` gives. */
interface DraftState {
  /** The form was filled in from a draft, which has not been saved or discarded since. */
  restored: boolean;
  /** Deletes the draft, and returns the form to its defaults. */
  discard(): void;
}

/**
 * Keeps what is typed, the rows and the open step across a reload, until the form goes through.
 * It never stores a password or a file. Put the record's id in the `key`.
 */
export function useDraft(
  form: Definition,
  key: string,
  { storage }: DraftOptions = {},
): DraftState {
  const mounted = useFormOf(form);
  const keeper = useMemo(() => new DraftKeeper(mounted, key), [mounted, key]);
  const isGone = useWatched(readGone, mounted);
  useEffect(() => keeper.keepIn(storage), [keeper, storage]);
  // Off the page, the form may still hold another record than the one that this key is for.
  useEffect(() => (readGone(mounted) ? undefined : keeper.start()), [keeper, mounted, isGone]);
  return { restored: useWatched(readRestored, keeper), discard: () => keeper.discard() };
}

function readGone({ page }: MountedForm): boolean {
  return page.isGone;
}

function readRestored(keeper: DraftKeeper): boolean {
  return keeper.restored;
}
