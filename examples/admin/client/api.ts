import type { Errors } from 'bootstrap-form-kit';
import { defineForms, type Product, type Services, type Supplier } from '../shared/forms';

export async function get<Result>(path: string, signal?: AbortSignal): Promise<Result> {
  const response = await fetch(`/api/${path}`, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/** Gives the product as it is now stored, or the errors that a form can show as they are. */
export async function send(
  method: 'POST' | 'PATCH',
  path: string,
  values: object,
): Promise<{ saved: Product; refusal?: never } | { refusal: Errors }> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(`/api/${path}`, { method, headers, body: JSON.stringify(values) });
  return response.ok ? { saved: await response.json() } : { refusal: await response.json() };
}

// Not `fetch`, which tells no progress.
const upload: Services['upload'] = (file, { signal, onProgress }) =>
  new Promise((resolve, reject) => {
    const body = new FormData();
    body.set('file', file);
    const request = new XMLHttpRequest();
    request.open('POST', '/api/files');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () =>
      request.status === 201 ? resolve(request.response) : reject(new Error('The upload failed.'));
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });

export const forms = defineForms({
  upload,
  suppliers: {
    search: (text, { signal }) =>
      get<Supplier[]>(`suppliers?${new URLSearchParams({ text })}`, signal),
    lookup: (ids) =>
      get<Supplier[]>(`suppliers?${new URLSearchParams(ids.map((id) => ['id', `${id}`]))}`),
  },
});
