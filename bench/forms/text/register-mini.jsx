import * as z from 'zod/mini';
import { RegisterForm } from './register-form.jsx';
import { mapFields, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

const textSchema = () =>
  z
    .string()
    .check(z.minLength(1, { error: REQUIRED, abort: true }), z.minLength(MIN_LENGTH, TOO_SHORT));

export function createForm(fields, onSubmit) {
  const schema = z.object(mapFields(fields, textSchema));
  return <RegisterForm fields={fields} schema={schema} onSubmit={onSubmit} />;
}
