import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

/** Stands in for a storage. A file with "fail" in its name does not get there. */
async function upload(
  file: File,
  { signal, onProgress }: { signal: AbortSignal; onProgress(share: number): void },
) {
  if (file.name.includes('fail')) throw new Error('The storage is offline.');
  for (let share = 0.3; share < 1 && !signal.aborted; share += 0.1) {
    onProgress(share);
    await new Promise((resolve) => setTimeout(resolve, 700));
  }
  return { id: crypto.randomUUID(), name: file.name, size: file.size, type: file.type };
}

const form = f.defineForm([
  f.attachment('photo', 'Photo', { required: true, rules: [f.image()] }),
  f.attachments('manuals', 'Manuals', {
    upload,
    rules: [f.maxFileSize(5_000_000)],
    description: 'Up to 5 MB each.',
  }),
  f.submit('send', 'Submit'),
]);

const picture =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>';
const url = URL.createObjectURL(new Blob([picture], { type: 'image/svg+xml' }));

const record = {
  photo: { id: 1, name: 'teapot.png', url, size: 48_000 },
  manuals: [{ id: 2, name: 'care-instructions.pdf', size: 1_250_000 }],
};

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      defaultValues={record}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
