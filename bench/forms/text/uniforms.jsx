import { AutoForm, SubmitField, TextField } from 'uniforms-bootstrap5';
import { ZodBridge } from 'uniforms-bridge-zod';
import * as z from 'zod3';
import { mapFields, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

const textSchema = () => z.string({ required_error: REQUIRED }).min(MIN_LENGTH, TOO_SHORT);

// Naming the fields spares uniforms the choice of a component for each, and its list of all errors.
export function createForm(fields, onSubmit) {
  const bridge = new ZodBridge({ schema: z.object(mapFields(fields, textSchema)) });
  return (
    <AutoForm schema={bridge} onSubmit={onSubmit}>
      <div>
        {fields.map(({ name, label }) => (
          <TextField key={name} name={name} label={label} showInlineError />
        ))}
        <SubmitField value="Send" inputClassName="btn btn-primary" />
      </div>
    </AutoForm>
  );
}
