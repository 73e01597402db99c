'use server';

import * as f from 'bootstrap-form-kit';
import { redirect } from 'next/navigation';
import { order } from './order';

export async function placeOrder(_previous: unknown, data: FormData): Promise<f.FormFailure> {
  const result = await f.parseForm(order, data);
  if (!result.ok) return result;
  if (result.values.email === 'blocked@example.com') {
    return f.withErrors(result, { errors: { email: 'This address cannot place orders.' } });
  }
  // A shop would save the values here. This one only shows them.
  redirect(`/thanks?${new URLSearchParams({ values: JSON.stringify(result.values, null, 2) })}`);
}
