import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import type { ControlNode } from '../../model/control-node.js';
import { isBlob, toArray } from '../../model/data.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { fixedLimit, makeControl } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { AddonOptions, ControlOptions } from '../../model/options.js';
import type { Attributes } from '../../renderer/slots.js';
import { uploadView } from './view.js';

interface Captioned extends AddonOptions {
  /** Invites a choice: the text in the empty input in version 4, a label before it in version 5. */
  buttonCaption?: Text;
}

interface UploadOptions extends ControlOptions<File, 'file'>, Captioned {}

interface MultiUploadOptions extends ControlOptions<File[], 'files', readonly File[]>, Captioned {}

const named = new WeakMap<Blob, File>();

/** An input holds files alone. A `Blob` gives the same one each time, so it does not look edited. */
export function asFile(blob: Blob): File {
  if ('name' in blob) return blob as File;
  const file = named.get(blob) ?? new File([blob], 'file', { type: blob.type });
  named.set(blob, file);
  return file;
}

/** The attributes of a file input. `accept` follows the rules. */
export function fileAttributes(many: boolean, options: { rules?: unknown }): Attributes {
  const types = fixedLimit(options, 'types', ['mimeType', 'image']) as string[] | undefined;
  return { type: 'file', multiple: many, accept: types?.join(',') };
}

export function showNames(files: unknown): string {
  return toArray(files as File)
    .map((file) => file.name)
    .join(', ');
}

function uploadControl(
  many: boolean,
  name: string,
  label: Text,
  options: Captioned & { rules?: unknown } = {},
): ControlNode {
  return makeControl(many ? 'multiUpload' : 'upload', name, label, options, {
    shape: 'files',
    empty: many ? [] : null,
    attributes: fileAttributes(many, options),
    view: uploadView(options.buttonCaption),
    write: (value) => toArray(value).filter(isBlob).map(asFile),
    show: showNames,
    read(files: File[]) {
      if (many) return files.length ? { value: files } : {};
      return files.length > 1 ? { issue: { phrase: phrases.wrongKind } } : { value: files[0] };
    },
  });
}

/** One file. The `accept` attribute follows the `mimeType` or `image` rule. */
export function upload<const Name extends string, const Options extends UploadOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, UploadOptions>,
): Control<Name, Options, File, null> {
  return seal(uploadControl(false, name, label, options));
}

/** Any number of files. */
export function multiUpload<
  const Name extends string,
  const Options extends MultiUploadOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, MultiUploadOptions>,
): Control<
  Name,
  Options,
  File[],
  Options extends { schema: object } ? never[] : never,
  readonly File[]
> {
  return seal(uploadControl(true, name, label, options));
}
