import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.upload('photo', 'Photo', {
    description: 'An image of up to 2 MB.',
    rules: [f.image(), f.maxFileSize(2_000_000)],
  }),
  f.upload('cv', 'CV', { buttonCaption: 'Attach a PDF', rules: [f.mimeType('application/pdf')] }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
