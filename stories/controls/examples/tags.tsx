import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.tags('keywords', 'Keywords', { defaultValue: ['green tea', 'Japan'], rules: [f.maxLength(5)] }),
  f.tags('tools', 'Tools', {
    suggestions: ['Bootstrap', 'React', 'TypeScript', 'zod'],
    size: 'sm',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
