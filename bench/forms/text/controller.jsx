import { zodResolver } from '@hookform/resolvers/zod';
import { memo } from 'react';
import { useController, useForm } from 'react-hook-form';
import { drawForm, drawPair, mapFields } from './shared.jsx';
import { formSchema } from './zod-schema.js';

const Field = memo(function Field({ field, control }) {
  const { field: inputProps, fieldState } = useController({ name: field.name, control });
  return drawPair(field, fieldState.error?.message, inputProps);
});

function Form({ fields, options, onSubmit }) {
  const { control, handleSubmit } = useForm(options);
  return drawForm(
    handleSubmit(onSubmit),
    fields.map((field) => <Field key={field.name} field={field} control={control} />),
  );
}

export function createForm(fields, onSubmit) {
  const options = {
    resolver: zodResolver(formSchema(fields)),
    defaultValues: mapFields(fields, () => ''),
  };
  return <Form fields={fields} options={options} onSubmit={onSubmit} />;
}
