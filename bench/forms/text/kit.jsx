import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { MIN_LENGTH } from './shared.jsx';

export const textControls = (fields) =>
  fields.map(({ name, label }) =>
    f.text(name, label, { required: true, rules: [f.minLength(MIN_LENGTH)] }),
  );

export function createForm(fields, onSubmit) {
  const form = f.defineForm([...textControls(fields), f.submit('send', 'Send')]);
  return <BootstrapForm form={form} onSubmit={onSubmit} />;
}
