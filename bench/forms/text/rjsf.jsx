import Form from '@rjsf/react-bootstrap';
import validator from '@rjsf/validator-ajv8';
import { useCallback, useState } from 'react';
import { mapFields, MIN_LENGTH } from './shared.jsx';

// Like the other forms, this one validates on change only after a failed submit.
function RevalidatingForm({ schema, onSubmit }) {
  const [failed, setFailed] = useState(false);
  const handleError = useCallback(() => setFailed(true), []);
  return (
    <Form
      schema={schema}
      validator={validator}
      liveValidate={failed ? 'onChange' : undefined}
      noHtml5Validate
      showErrorList={false}
      onError={handleError}
      onSubmit={onSubmit}
    />
  );
}

export function createForm(fields, onSubmit) {
  const schema = {
    type: 'object',
    required: fields.map(({ name }) => name),
    properties: mapFields(fields, ({ label }) => ({
      type: 'string',
      title: label,
      minLength: MIN_LENGTH,
    })),
  };
  return <RevalidatingForm schema={schema} onSubmit={({ formData }) => onSubmit(formData)} />;
}
