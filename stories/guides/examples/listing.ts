import * as f from 'bootstrap-form-kit';

export const listing = f.defineForm([
  f.attachment('photo', 'Photo', { required: true, rules: [f.image()] }),
  f.attachments('papers', 'Papers', {
    description: 'PDFs of up to 5 MB.',
    rules: [f.mimeType('.pdf'), f.maxFileSize(5_000_000)],
  }),
  f.submit('save', 'Save'),
]);

export type Listing = { photo: f.StoredFile; papers: f.StoredFile[] };
