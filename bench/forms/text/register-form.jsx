import { zodResolver } from '@hookform/resolvers/zod';
import { memo } from 'react';
import { useForm } from 'react-hook-form';
import { drawForm, drawPair } from './shared.jsx';

// Memoised, so a change of one error draws one field again.
const Field = memo(function Field({ field, register, error }) {
  return drawPair(field, error, register(field.name));
});

export function RegisterForm({ fields, schema, onSubmit }) {
  const { register, handleSubmit, formState } = useForm({ resolver: zodResolver(schema) });
  const { errors } = formState;
  return drawForm(
    handleSubmit(onSubmit),
    fields.map((field) => (
      <Field
        key={field.name}
        field={field}
        register={register}
        error={errors[field.name]?.message}
      />
    )),
  );
}
