import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as f from 'bootstrap-form-kit';
import { MAX_FILE_SIZE } from '../shared/forms';
import { json, NOT_FOUND, type Answer } from './answer';
import { data, folder, persist } from './store';

const uploads = join(folder, 'files');
mkdirSync(uploads, { recursive: true });

/** A type is the sender's claim, so only those that cannot run a script are shown in place. */
const HARMLESS = /^(image\/(png|jpeg|gif|webp|avif)|application\/pdf|text\/plain)$/;

const uploadForm = f.defineForm([
  f.upload('file', 'File', { required: true, rules: [f.maxFileSize(MAX_FILE_SIZE)] }),
]);

export async function storeFile(request: IncomingMessage): Promise<Answer> {
  const result = await f.parseRequest(uploadForm, request);
  if (!result.ok) return json(result, result.status);
  const { file } = result.values;
  const id = randomUUID();
  await writeFile(join(uploads, id), file.stream());
  const stored = { id, name: file.name, size: file.size, type: file.type, url: `/api/files/${id}` };
  data.files.push(stored);
  persist();
  return json(stored, 201);
}

export async function sendFile(id: string): Promise<Answer> {
  const file = data.files.find((it) => it.id === id);
  if (!file) return NOT_FOUND;
  const type = file.type?.match(HARMLESS)?.[0] ?? 'application/octet-stream';
  return { type, body: await readFile(join(uploads, id)) };
}

/** Whether a file that a form names is one of ours, and is described as we know it. */
export function isUploaded(claim: File | f.StoredFile) {
  return data.files.some((file) => isDeepStrictEqual(file, claim));
}
