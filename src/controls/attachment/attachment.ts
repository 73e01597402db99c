import type { ControlField } from '../../engine/field.js';
import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { holdsList } from '../../model/control-node.js';
import type { ControlNode, Reading } from '../../model/control-node.js';
import { isBlob, toArray } from '../../model/data.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';
import { identityOf, isStoredFile } from '../../model/stored-file.js';
import type { Attached, StoredFile } from '../../model/stored-file.js';
import { asFile, fileAttributes, showNames } from '../upload/upload.js';
import { filesOf, newFilesOf, uploadsOf } from './uploads.js';
import type { UploadOption } from './uploads.js';
import { attachmentView, postedFile } from './view.js';

interface AttachmentOptions extends ControlOptions<File | StoredFile, 'file'>, UploadOption {}

interface AttachmentsOptions
  extends
    ControlOptions<(File | StoredFile)[], 'files', readonly (File | StoredFile)[]>,
    UploadOption {}

/** Any value as a list of files, each once. What is neither a file nor a stored one is left out. */
function writeFiles(value: unknown): Attached[] {
  const files = toArray(value).flatMap<Attached>((it) => {
    if (!isStoredFile(it)) return isBlob(it) ? asFile(it) : [];
    return it.name && typeof it.name === 'string' ? it : { ...it, name: writeText(it.id) };
  });
  return [...new Map(files.map((file) => [identityOf(file), file])).values()];
}

function readFiles(field: ControlField): Reading {
  const files = filesOf(field);
  if (holdsList(field.node)) return files.length ? { value: files } : {};
  // Without JavaScript, a new file is posted beside the stored one that it replaces.
  const [value, other] = files.some(isBlob) ? files.filter(isBlob) : files;
  return other ? { issue: { phrase: phrases.wrongKind } } : { value };
}

function readUploads(field: ControlField): Reading {
  const uploads = uploadsOf(field).get();
  const [failed] = [...uploads].find(([, upload]) => upload.failed.get()) ?? [];
  if (failed)
    return { issue: { phrase: phrases.uploadFailed, params: () => ({ file: failed.name }) } };
  // A file with no upload breaks a rule, and that message need not wait for the others.
  const [running] = newFilesOf(field).every((file) => uploads.has(file)) ? uploads : [];
  if (!running) return {};
  const [question, { ended }] = running;
  return { pending: { question, ask: () => ended.then(() => ({})) } };
}

function attachmentControl(
  many: boolean,
  name: string,
  label: Text,
  options: UploadOption & { rules?: unknown } = {},
): ControlNode {
  return makeControl(many ? 'attachments' : 'attachment', name, label, options, {
    shape: 'files',
    empty: many ? [] : null,
    waits: true,
    attributes: fileAttributes(many, options),
    view: attachmentView(!!options.upload),
    write: writeFiles,
    read: (...[, , , , field]) => ({
      ...readFiles(field as ControlField),
      ...readUploads(field as ControlField),
    }),
    show: showNames,
    entries: {
      meaning: (input) => (input as Attached[]).map(identityOf),
      post: (field) => filesOf(field).map(postedFile),
    },
  });
}

/**
 * One file, which may be in storage already, to keep, replace or remove. With `upload`, a new one
 * goes to storage at once.
 */
export function attachment<
  const Name extends string,
  const Options extends AttachmentOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, AttachmentOptions> & UploadOption,
): Control<Name, Options, File | StoredFile, null> {
  return seal(attachmentControl(false, name, label, options));
}

/** Any number of files, new or stored. Choosing again adds to them. */
export function attachments<
  const Name extends string,
  const Options extends AttachmentsOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, AttachmentsOptions> & UploadOption,
): Control<
  Name,
  Options,
  (File | StoredFile)[],
  Options extends { schema: object } ? never[] : never,
  readonly (File | StoredFile)[]
> {
  return seal(attachmentControl(true, name, label, options));
}
