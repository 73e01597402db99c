'use client';

import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useActionState } from 'react';
import { placeOrder } from './actions';
import { order } from './order';

// A definition holds functions, so a client component imports it and takes no prop for it.
export function OrderForm() {
  const [result, action] = useActionState(placeOrder, null);
  return <BootstrapForm form={order} action={action} result={result} />;
}
