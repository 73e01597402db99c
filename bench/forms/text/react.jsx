import { useState } from 'react';
import { drawForm, drawPair, MIN_LENGTH, REQUIRED, TOO_SHORT } from './shared.jsx';

function validate(value) {
  if (value === '') return REQUIRED;
  return value.length < MIN_LENGTH ? TOO_SHORT : undefined;
}

function Field({ field, submitted }) {
  const [error, setError] = useState(REQUIRED);
  return drawPair(field, submitted && error, {
    onChange: (event) => setError(validate(event.target.value)),
  });
}

function Form({ fields, onSubmit }) {
  const [submitted, setSubmitted] = useState(false);

  function handleSubmit(event) {
    event.preventDefault();
    setSubmitted(true);
    const inputs = [...event.currentTarget.querySelectorAll('input')];
    const firstInvalid = inputs.find((input) => validate(input.value));
    if (firstInvalid) firstInvalid.focus();
    else onSubmit(Object.fromEntries(inputs.map((input) => [input.name, input.value])));
  }

  return drawForm(
    handleSubmit,
    fields.map((field) => <Field key={field.name} field={field} submitted={submitted} />),
  );
}

export const createForm = (fields, onSubmit) => <Form fields={fields} onSubmit={onSubmit} />;
