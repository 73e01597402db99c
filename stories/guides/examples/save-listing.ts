import * as f from 'bootstrap-form-kit';
import { listing, type Listing } from './listing';

interface Store {
  record: Listing;
  putFile(file: File): Promise<f.StoredFile>;
}

export async function saveListing(request: Request, store: Store) {
  const { record } = store;
  const result = await f.parseRequest(listing, request, { defaultValues: record });
  if (!result.ok) return Response.json(result, { status: result.status });

  // Anyone can post any id, so take only those that this record has.
  const { photo, papers } = result.values;
  const isFrom = (own: f.StoredFile[]) => (file: File | f.StoredFile) =>
    file instanceof File || own.some(({ id }) => id === file.id);
  if (!isFrom([record.photo])(photo) || !papers.every(isFrom(record.papers))) {
    const refusal = f.withErrors(result, { formErrors: ['A file is gone. Reload the page.'] });
    return Response.json(refusal, { status: refusal.status });
  }

  const keep = async (file: File | f.StoredFile) =>
    file instanceof File ? store.putFile(file) : file;
  store.record = { photo: await keep(photo), papers: await Promise.all(papers.map(keep)) };
  return Response.json({ saved: store.record });
}
