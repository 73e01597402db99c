import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm(
  [
    f.row([
      f.cell(6, f.date('arrival', 'Arrival', { required: true, defaultValue: '2025-07-10' })),
      f.cell(
        6,
        f.date('departure', 'Departure', {
          required: true,
          defaultValue: '2025-07-14',
          rules: [f.min(f.ref('arrival'))],
        }),
      ),
    ]),
    f.row([
      f.cell(
        6,
        f.integer('guests', 'Guests', { required: true, defaultValue: 2, rules: [f.min(1)] }),
      ),
      f.cell(
        6,
        f.integer('rooms', 'Rooms', {
          required: true,
          defaultValue: 1,
          rules: [f.min(1), f.max(f.ref('guests'), 'Book at most one room for each guest.')],
        }),
      ),
    ]),
    f.submit('book', 'Book'),
  ],
  {
    validate: ({ guests, rooms }) =>
      guests > rooms * 3 ? { errors: { rooms: 'A room sleeps three at most.' } } : undefined,
  },
);

export default function CrossField(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
