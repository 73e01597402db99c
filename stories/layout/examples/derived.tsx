import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const slug = f.derive(['title'], (title: string) =>
  title.toLowerCase().replace(/[^a-z0-9]+/g, '-'),
);
const words = f.derive(['text'], (text: string) => text.split(/\s+/).filter(Boolean).length);

const form = f.defineForm([
  f.text('title', 'Title', { required: true }),
  f.text('slug', 'Address', { prefix: '/blog/', defaultValue: slug }),
  f.textarea('text', 'Text'),
  f.computed('words', 'Words', words, { rules: [f.max(300)] }),
  f.submit('publish', 'Publish'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
