import type { ControlField } from '../../engine/field.js';
import { perState } from '../../engine/per-state.js';
import type { Scope } from '../../engine/scope.js';
import { batch, Computed, Signal, watch } from '../../engine/signals.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { isBlob, toArray } from '../../model/data.js';
import { isStoredFile, savedCopyOf } from '../../model/stored-file.js';
import type { Attached, StoredFile } from '../../model/stored-file.js';
import type { Editor } from '../../mounted/editor.js';

/** The option of an attachment that sends its files to storage. */
export interface UploadOption {
  /**
   * Sends a file to storage as soon as it is chosen, and a submit waits for it. `signal` aborts when
   * it is no longer wanted, and `onProgress` takes the share that is done, from 0 to 1.
   */
  upload?(
    file: File,
    context: { signal: AbortSignal; onProgress(share: number): void },
  ): Promise<StoredFile>;
}

/** One try at storing a file. */
export interface Upload {
  /** From 0 to 1, if the app tells it. */
  progress: Signal<number | undefined>;
  failed: Signal<boolean>;
  /** Resolves however it ends, even if the app's function never does. */
  ended: Promise<void>;
  cancel(): void;
}

/** The uploads of a field that are running or have failed. */
export const uploadsOf = /* @__PURE__ */ perState(() => new Signal(new Map<Attached, Upload>()));

/** The latest thing that has happened to the files of a field, to be read out. */
export const newsOf = /* @__PURE__ */ perState(
  () => new Signal<[Phrase, readonly Attached[]] | undefined>(undefined),
);

/** What a field lists. For a file that the record holds, that is the record's own copy. */
export function filesOf(field: ControlField): Attached[] {
  const saved = field.state.saved.get();
  return (field.inputIn(defaultLocale) as Attached[]).map((it) => savedCopyOf(it, saved) ?? it);
}

/** The files that were chosen and are not in storage. A default is left as the app gave it. */
export function newFilesOf(field: ControlField): File[] {
  const saved = toArray(field.state.saved.get()?.input);
  return filesOf(field).filter((file): file is File => isBlob(file) && !saved.includes(file));
}

export function isRefused(field: ControlField, file: File): boolean {
  const context = { control: field.node, lookup: field.scope.lookup };
  return field.rules.some((rule) => rule.perFile && rule.test?.(file, context));
}

/** Whether no row around this level has been removed. */
export function isInForm(scope: Scope): boolean {
  const { owner } = scope;
  return !owner || (owner.scopes.includes(scope) && isInForm(owner.scope));
}

/**
 * Uploads a file, and puts the stored one in its place. It follows the state of the field and not
 * the page, so it goes on while its row moves or its step is closed, and ends when the file is gone.
 */
export function startUpload(field: ControlField, file: File, editor: Editor): void {
  const uploads = uploadsOf(field);
  const controller = new AbortController();
  const { signal } = controller;
  const isWanted = new Computed(() => isInForm(field.scope) && filesOf(field).includes(file));
  const stopWatching = watch(isWanted, cancel);
  let end: () => void;
  const upload: Upload = {
    progress: new Signal<number | undefined>(undefined),
    failed: new Signal(false),
    ended: new Promise((resolve) => (end = resolve)),
    cancel,
  };

  function forget(): void {
    stopWatching();
    uploads.set(new Map([...uploads.value].filter(([, it]) => it !== upload)));
    end();
  }

  function cancel(): void {
    controller.abort();
    forget();
  }

  async function store(): Promise<StoredFile> {
    const onProgress = (share: number): void =>
      upload.progress.set(Math.min(1, Math.max(0, share || 0)));
    const stored = await (field.node.options as UploadOption).upload?.(file, {
      signal,
      onProgress,
    });
    if (!isStoredFile(stored)) throw new Error('upload() has to return a StoredFile, with an id.');
    return stored;
  }

  function succeed(stored: StoredFile): void {
    forget();
    newsOf(field).set([phrases.uploaded, [file]]);
    editor.type(
      field,
      field.node.write(
        filesOf(field).map((it) => (it === file ? stored : it)),
        defaultLocale,
      ),
    );
  }

  function fail(error: unknown): void {
    console.error(error);
    upload.failed.set(true);
    newsOf(field).set([phrases.uploadFailed, [file]]);
    field.state.checked.set(true);
    end();
  }

  const unlessCancelled =
    <T>(take: (outcome: T) => void) =>
    (outcome: T) =>
      signal.aborted || batch(() => take(outcome));
  uploads.set(new Map(uploads.value).set(file, upload));
  void store().then(unlessCancelled(succeed), unlessCancelled(fail));
}
