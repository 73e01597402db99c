import type { Sent } from '../engine/merge.js';
import { Computed, watch } from '../engine/signals.js';
import { editsIn, readDraft, writeDraft } from './draft-format.js';
import type { Draft } from './draft-format.js';
import type { Cause } from './editor.js';
import type { MountedForm } from './mounted-form.js';
import { leaving } from './send.js';

/** Where a draft is kept: `sessionStorage`, `localStorage`, or anything like them. */
export type DraftStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** A storage may be full or forbidden, and what it holds may be damaged. The form works on. */
function quietly<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** Keeps what is typed into a form in a storage, and brings it back. */
export class DraftKeeper {
  readonly #mounted: MountedForm;
  readonly #key: string;
  #given: DraftStorage | undefined;
  /** What was restored and has not been edited since. Defaults that arrive late must not undo it. */
  #restored: Draft | undefined;
  #isRestoring = false;
  /** The storage holds a draft of this form, which has to follow it. */
  #isKeeping = false;

  constructor(mounted: MountedForm, key: string) {
    this.#mounted = mounted;
    this.#key = key;
  }

  keepIn(storage: DraftStorage | undefined): void {
    this.#given = storage;
  }

  /** Even naming `sessionStorage` throws where it is forbidden. */
  #storage(): DraftStorage {
    return this.#given ?? sessionStorage;
  }

  /** Tells whether there was anything to restore. */
  restore(): boolean {
    const { tree, editor, page } = this.#mounted;
    if (this.#isKeeping) return !!this.#restored;
    const text = quietly(() => this.#storage().getItem(this.#key));
    const draft = text ? quietly(() => readDraft(text, tree.root.plan)) : undefined;
    if (!draft || !Object.keys(draft.fields).length) return false;
    this.#restored = draft;
    this.#isKeeping = true;
    // What the page holds already is newer: it was typed before hydration, or came with a result.
    for (const name of Object.keys(editsIn(tree.root, page.host.locale, editor.start)))
      delete draft.fields[name];
    this.#apply(draft);
    tree.openStep(draft.step);
    return true;
  }

  #apply({ fields, spelling }: Draft): void {
    this.#isRestoring = true;
    this.#mounted.editor.retype(fields, spelling);
    this.#isRestoring = false;
  }

  #write(): void {
    const { tree, editor, page } = this.#mounted;
    const { locale } = page.host;
    // Until the record arrives, a field that was erased looks untouched.
    const erased = this.#restored?.fields;
    const fields = { ...erased, ...editsIn(tree.root, locale, editor.start) };
    if (!Object.keys(fields).length) return this.#remove();
    // If this fails, the older draft stays, which is more than none.
    quietly(() =>
      this.#storage().setItem(this.#key, writeDraft(fields, locale, tree.wantedStep.index)),
    );
  }

  #remove(): void {
    quietly(() => this.#storage().removeItem(this.#key));
  }

  #follow({ name, source }: Cause): void {
    if (this.#isRestoring) return;
    const restored = this.#restored;
    const { activity } = this.#mounted;
    // New defaults during a submit are what was saved.
    if (restored && source === 'defaults' && !activity.submitCount) return this.#apply(restored);
    if (name === undefined) this.#restored = undefined;
    else delete restored?.fields[name.replace(/\..*/s, '')];
    this.#isKeeping ||= source !== 'defaults';
    if (this.#isKeeping) this.#write();
  }

  /** Follows the form. `onCleared` runs when it has been saved. Returns the function that stops it. */
  watch(onCleared: () => void): () => void {
    const { tree, editor, activity, page, defaults } = this.#mounted;
    const on = <T>(read: () => T, listener: (value: T) => void): (() => void) =>
      watch(new Computed(read), listener);
    const clearIfPosted = (): unknown => page.form && leaving.has(page.form) && this.#remove();
    addEventListener('pagehide', clearIfPosted);
    const stops = [
      () => removeEventListener('pagehide', clearIfPosted),
      on(
        () => editor.cause,
        (cause) => this.#follow(cause),
      ),
      on(
        () => tree.wantedStep.index,
        () => this.#isKeeping && this.#write(),
      ),
      on(
        () => activity.successCount,
        () => {
          this.#restored = undefined;
          this.#isKeeping = defaults.isDirty && hasChangedSince(defaults.sent);
          if (this.#isKeeping) this.#write();
          else this.#remove();
          onCleared();
        },
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }
}

function hasChangedSince(sent: Sent | undefined): boolean {
  return (
    !sent ||
    [...sent.parts].some(
      ([state, it]) => state.input.value !== it.input || state.rows.value !== it.rows,
    )
  );
}
