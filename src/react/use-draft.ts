import { useEffect, useMemo, useState } from 'react';
import type { Definition } from '../model/define-form.js';
import { DraftKeeper } from '../mounted/draft-keeper.js';
import type { DraftStorage } from '../mounted/draft-keeper.js';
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
  const [restoredInto, setRestoredInto] = useState<object>();
  const keeper = useMemo(() => new DraftKeeper(mounted, key), [mounted, key]);
  useEffect(() => keeper.keepIn(storage), [keeper, storage]);
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- a server has no storage to render from
    if (keeper.restore()) setRestoredInto(keeper);
    return keeper.watch(() => setRestoredInto(undefined));
  }, [keeper]);
  return {
    restored: restoredInto === keeper,
    discard() {
      mounted.reset('code');
      setRestoredInto(undefined);
    },
  };
}
