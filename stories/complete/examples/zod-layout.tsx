import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import * as z from 'zod';

const booking = z
  .object({
    arrival: z.iso.date(),
    departure: z.iso.date(),
    room: z.enum(['single', 'double']).default('double'),
    note: z.string().max(500).optional(),
  })
  .refine(({ arrival, departure }) => arrival < departure, {
    path: ['departure'],
    message: 'Stay at least one night.',
  });

const form = fromZod(booking, {
  fields: {
    room: { kind: 'radioList', inline: true, items: { single: 'Single', double: 'Double' } },
    note: { kind: 'textarea', label: 'Anything else?', rows: 3 },
  },
  layout: ({ arrival, departure, room, note }) => [
    f.group('Your stay', [f.row([f.cell(6, arrival), f.cell(6, departure)]), room]),
    note,
    f.submit('book', 'Book'),
  ],
});

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
