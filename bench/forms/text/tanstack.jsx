import { revalidateLogic, useForm } from '@tanstack/react-form';
import { drawForm, drawPair, mapFields } from './shared.jsx';
import { textSchema } from './zod-schema.js';

function Form({ fields, options, validators }) {
  const form = useForm(options);

  function handleSubmit(event) {
    event.preventDefault();
    form.handleSubmit();
  }

  return drawForm(
    handleSubmit,
    fields.map((field) => (
      <form.Field key={field.name} name={field.name} validators={validators[field.name]}>
        {({ state, handleChange, handleBlur }) =>
          drawPair(field, state.meta.errors[0]?.message, {
            value: state.value,
            onChange: (event) => handleChange(event.target.value),
            onBlur: handleBlur,
          })
        }
      </form.Field>
    )),
  );
}

export function createForm(fields, onSubmit) {
  const options = {
    defaultValues: mapFields(fields, () => ''),
    validationLogic: revalidateLogic(),
    onSubmit: ({ value }) => onSubmit(value),
  };
  // A schema for each field: one for the whole form makes a key press many times slower.
  const validators = mapFields(fields, () => ({ onDynamic: textSchema() }));
  return <Form fields={fields} options={options} validators={validators} />;
}
