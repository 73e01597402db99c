import type { Saved } from '../engine/node-state.js';
import { isBlob, isObject, toArray } from './data.js';
import { writeText } from './make-control.js';

/** A file that is in storage already. */
export interface StoredFile {
  /** Tells it from every other file. */
  id: string | number;
  name: string;
  /** Makes its name a link, and an image a picture. `http`, `https`, `blob` or a relative one. */
  url?: string | undefined;
  /** In bytes. */
  size?: number | undefined;
  /** Its media type, such as `'image/png'`. */
  type?: string | undefined;
}

/** One entry in the input of an attachment. */
export type Attached = File | StoredFile;

export function isStoredFile(value: unknown): value is StoredFile {
  return isObject(value) && !isBlob(value) && !!writeText(value['id']);
}

/** What travels of a stored file: its known keys, where they have the right type. */
export function claimOf({ id, name, url, size, type }: StoredFile): StoredFile {
  return {
    id: Number.isFinite(id) ? id : writeText(id),
    name: writeText(name),
    ...(typeof url === 'string' && { url }),
    ...(Number.isFinite(size) && { size }),
    ...(typeof type === 'string' && { type }),
  };
}

/** The part of some input that JSON can hold. */
export function storedFilesIn(input: unknown): StoredFile[] {
  return toArray(input).filter(isStoredFile).map(claimOf);
}

/** Two entries are the same file if this is the same. */
export function identityOf(file: Attached): File | string {
  return isBlob(file) ? file : writeText(file.id);
}

/** The stored file of this id that the field started with. */
export function savedCopyOf(file: Attached, saved: Saved | undefined): StoredFile | undefined {
  const copies = toArray(saved?.input).filter(isStoredFile);
  return copies.find((copy) => identityOf(copy) === identityOf(file));
}
