import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';

export const invite = f.defineForm([
  f.email('email', 'E-mail', { required: true }),
  f.integer('seats', 'Seats', { rules: [f.max(5)] }),
  f.submit('send', 'Invite'),
]);

export function Invite({ send }: { send: (values: f.Values<typeof invite>) => void }) {
  return <BootstrapForm form={invite} onSubmit={(values) => send(values)} />;
}
