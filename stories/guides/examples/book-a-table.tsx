import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const booking = f.defineForm([
  f.email('email', 'E-mail', { required: true, description: 'For the confirmation.' }),
  f.row([
    f.cell(6, f.date('day', 'Day', { required: true })),
    f.cell(6, f.integer('guests', 'Guests', { required: true, rules: [f.between(1, 8)] })),
  ]),
  f.checkbox('allergies', 'Someone has an allergy'),
  f.when(f.is('allergies', true), [f.text('avoid', 'What to avoid', { required: true })]),
  f.submit('book', 'Book a table'),
]);

type Booking = f.Values<typeof booking>;
// { email: string; day: string; guests: number; allergies: boolean; avoid?: string }

export function BookATable() {
  const [booked, setBooked] = useState<Booking>();

  async function book(values: Booking) {
    const response = await fetch('/api/bookings', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(values),
    });
    if (response.status === 409) return { errors: { day: 'We are full that day.' } };
    if (!response.ok) throw new Error(`The API answered ${response.status}.`);
    setBooked(values);
  }

  if (booked) return <p role="status">Your table for {booked.guests} is booked.</p>;
  return <BootstrapForm form={booking} defaultValues={{ guests: 2 }} onSubmit={book} />;
}
