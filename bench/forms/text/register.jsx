import { RegisterForm } from './register-form.jsx';
import { formSchema } from './zod-schema.js';

export const createForm = (fields, onSubmit) => (
  <RegisterForm fields={fields} schema={formSchema(fields)} onSubmit={onSubmit} />
);
