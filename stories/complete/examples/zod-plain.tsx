import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import * as z from 'zod';

const form = fromZod(
  z.object({
    fullName: z.string().min(2),
    email: z.email().meta({ title: 'E-mail' }).describe('We send the ticket here.'),
    age: z.int().min(18).optional(),
    days: z.array(z.enum(['Friday', 'Saturday'])).min(1),
    guests: z.array(z.string()).max(3),
    payment: z.discriminatedUnion('method', [
      z.object({ method: z.literal('cash').meta({ title: 'At the door' }) }),
      z.object({ method: z.literal('invoice').meta({ title: 'By invoice' }), company: z.string() }),
    ]),
    terms: z.literal(true, 'Accept the terms to register.').meta({ title: 'I accept the terms' }),
  }),
);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
