// What the CommonJS declarations make fits those of the ES modules.
import type * as Required from 'bootstrap-form-kit' with { 'resolution-mode': 'require' };
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';

declare const required: typeof Required;

const form = required.defineForm([
  required.integer('age', 'Age', { required: true, rules: [f.min(1)] }),
  f.text('name', 'Name', { rules: [required.minLength(1)] }),
]);

export const page = (
  <BootstrapForm form={form} renderer={required.createRenderer()} onSubmit={({ age }) => age + 1} />
);
