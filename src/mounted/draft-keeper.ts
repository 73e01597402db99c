import { hasChangedSince } from '../engine/sent.js';
import { Computed, Signal, watch } from '../engine/signals.js';
import { equal } from '../model/data.js';
import { buildInput } from '../model/input.js';
import { editsIn, readDraft, writeDraft } from './draft-format.js';
import type { Draft } from './draft-format.js';
import { overSavedRows, savedRowsOf } from './draft-lists.js';
import type { Cause } from './editor.js';
import { followed } from './engaged.js';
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

function on<T>(read: () => T, listener: (value: T) => void): () => void {
  return watch(new Computed(read), listener);
}

/** Keeps what is typed into a form in a storage, and brings it back. */
export class DraftKeeper {
  readonly #mounted: MountedForm;
  readonly #key: string;
  readonly #restored = new Signal(false);
  #given: DraftStorage | undefined;
  /** What was restored ahead of the record and has not been edited since. It goes over that too. */
  #early: Draft | undefined;
  #isRestoring = false;
  /** The storage holds a draft of this form, which has to follow it. */
  #isKeeping = false;

  constructor(mounted: MountedForm, key: string) {
    this.#mounted = mounted;
    this.#key = key;
  }

  get restored(): boolean {
    return this.#restored.get();
  }

  keepIn(storage: DraftStorage | undefined): void {
    this.#given = storage;
  }

  /** Even naming `sessionStorage` throws where it is forbidden. */
  #storage(): DraftStorage {
    return this.#given ?? sessionStorage;
  }

  #read(): string | null | undefined {
    return quietly(() => this.#storage().getItem(this.#key));
  }

  get #lacksRecord(): boolean {
    const { tree, editor } = this.#mounted;
    return equal(editor.start.input, buildInput(tree.root.plan, undefined));
  }

  #restore(): void {
    const { tree, editor, page } = this.#mounted;
    const text = this.#read();
    const draft = text ? quietly(() => readDraft(text, tree.root.plan)) : undefined;
    if (!draft || !Object.keys(draft.fields).length) return;
    // What the page holds already is newer: it was typed before hydration, or came with a result.
    for (const name of Object.keys(editsIn(tree.root, page.host.locale, editor.start)))
      delete draft.fields[name];
    this.#isKeeping = true;
    this.#restored.set(true);
    if (this.#lacksRecord) this.#early = draft;
    this.#apply(draft);
    tree.openStep(draft.step);
    this.#write();
  }

  #apply({ fields, savedRows, spelling }: Draft): void {
    const { editor, tree } = this.#mounted;
    this.#isRestoring = true;
    editor.rebase(editor.start, 'code', () =>
      overSavedRows(tree.root, fields, savedRows, () => editor.retype(fields, spelling)),
    );
    this.#isRestoring = false;
  }

  #write(): void {
    const { tree, editor, page } = this.#mounted;
    const { locale } = page.host;
    // Until the record arrives, a field that was erased looks untouched.
    const fields = { ...this.#early?.fields, ...editsIn(tree.root, locale, editor.start) };
    if (!Object.keys(fields).length) return this.#remove();
    const savedRows = { ...this.#early?.savedRows, ...savedRowsOf(tree.root, fields) };
    const draft = { spelling: locale, step: tree.wantedStep.index, fields, savedRows };
    // If this fails, the older draft stays, which is more than none.
    quietly(() => this.#storage().setItem(this.#key, writeDraft(draft)));
  }

  #remove(): void {
    this.#restored.set(false);
    quietly(() => this.#storage().removeItem(this.#key));
  }

  #follow({ name, source }: Cause): void {
    if (this.#isRestoring) return;
    const early = this.#early;
    if (early && source === 'defaults') {
      if (this.#lacksRecord) return;
      this.#early = undefined;
      // New defaults during a submit are what was saved.
      if (!this.#mounted.activity.submitCount) this.#apply(early);
    } else if (name === undefined) this.#early = undefined;
    else delete early?.fields[name.replace(/\..*/s, '')];
    this.#isKeeping ||= source !== 'defaults';
    if (this.#isKeeping) this.#write();
  }

  #takeSuccess(): void {
    const { defaults } = this.#mounted;
    this.#early = undefined;
    this.#isKeeping = defaults.isDirty && (!defaults.sent || hasChangedSince(defaults.sent));
    this.#remove();
    if (this.#isKeeping) this.#write();
  }

  /** A save may end after the page has gone on, as when its handler closes a dialog. */
  #awaitLastSuccess(): void {
    const { editor, activity } = this.#mounted;
    const [text, successes] = [this.#read(), activity.successCount];
    const stop = (): void => stops.forEach((it) => it());
    const stops = [
      on(
        () => editor.cause,
        ({ source }) => source !== 'defaults' && activity.successCount === successes && stop(),
      ),
      on(
        () => activity.successCount,
        () => {
          stop();
          // Another page may have the draft by now.
          if (this.#read() === text) this.#takeSuccess();
        },
      ),
    ];
  }

  discard(): void {
    this.#mounted.reset('code');
    this.#remove();
  }

  /** Restores the draft, and follows the form. Returns the function that stops it. */
  start(): () => void {
    const { tree, editor, activity, page } = this.#mounted;
    followed.add(this.#mounted);
    if (!this.#isKeeping) this.#restore();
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
        () => this.#takeSuccess(),
      ),
    ];
    return () => {
      for (const stop of stops) stop();
      if (this.#isKeeping) this.#awaitLastSuccess();
    };
  }
}
