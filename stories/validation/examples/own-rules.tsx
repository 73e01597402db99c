import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { z } from 'zod';

const form = f.defineForm([
  f.text('code', 'Voucher', {
    description: 'Such as AB 1234. Spaces and case do not matter.',
    rules: [
      f.filter((text: string) => text.replaceAll(' ', '').toUpperCase()),
      f.pattern(/[A-Z]{2}\d{4}/, 'Enter two letters and four digits.'),
      f.check((code: string) => !code.startsWith('XX') || 'This voucher has expired.'),
    ],
  }),
  f.text('tags', 'Tags', {
    description: 'Separated by commas.',
    required: true,
    schema: z
      .string()
      .transform((text) => text.split(',').map((tag) => tag.trim()))
      .pipe(z.array(z.string()).max(3, 'Enter three tags at most.')),
  }),
  f.submit('save', 'Save'),
]);

export default function OwnRules(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
