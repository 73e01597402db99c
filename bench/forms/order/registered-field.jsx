import { memo } from 'react';
import { get } from 'react-hook-form';
import { drawField } from './markup.jsx';
import { isNumeric } from './order.js';

/** `register` fills an input only in the browser, so the server's HTML needs these. */
function defaultProps({ kind }, saved, item) {
  if (kind === 'radio') return { defaultChecked: saved === item };
  return kind === 'checkbox' ? { defaultChecked: saved } : { defaultValue: saved };
}

const Input = memo(function Input({ register, field, name, saved, error }) {
  const registered = register(name, { valueAsNumber: isNumeric(field) });
  return drawField(field, name, error, (item) => ({
    ...registered,
    ...defaultProps(field, saved, item),
  }));
});

/** The page reads the errors, and only an input whose error has changed is drawn again. */
export function drawRegistered({ register, formState }, field, name, saved) {
  const error = get(formState.errors, name)?.message;
  return <Input key={field.name} {...{ register, field, name, saved, error }} />;
}
