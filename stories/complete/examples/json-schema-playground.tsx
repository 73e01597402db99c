import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useDeferredValue, useId, useMemo, useState } from 'react';

const schema = {
  title: 'Ticket',
  required: ['subject'],
  properties: {
    subject: { type: 'string', minLength: 3 },
    details: { type: 'string' },
    urgent: { type: 'boolean' },
  },
  if: { properties: { urgent: { const: true } }, required: ['urgent'] },
  then: { properties: { phone: { type: 'string' } }, required: ['phone'] },
};

const start = {
  Schema: JSON.stringify(schema, null, 2),
  uiSchema: '{ "details": { "ui:widget": "textarea" } }',
  Document: '',
};

function formFor(texts: typeof start) {
  function parse(name: keyof typeof start) {
    try {
      return texts[name].trim() ? JSON.parse(texts[name]) : undefined;
    } catch (cause) {
      throw new Error(`${name}: ${(cause as Error).message}`, { cause });
    }
  }
  try {
    const form = fromJSONSchema(parse('Schema'), { uiSchema: parse('uiSchema') });
    return { form, stored: parse('Document') };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

export default function Example(
  props: Partial<BootstrapFormProps<ReturnType<typeof fromJSONSchema>>>,
) {
  const id = useId();
  const [texts, setTexts] = useState(start);
  const shown = useDeferredValue(texts);
  const { form, stored, problem } = useMemo(() => formFor(shown), [shown]);
  return (
    <div className="row">
      <div className="col-md-6">
        {Object.entries(texts).map(([name, text]) => (
          <div key={name} className="mb-3">
            <label className="form-label" htmlFor={id + name}>
              {name}
            </label>
            <textarea
              id={id + name}
              className="form-control form-control-sm font-monospace text-monospace"
              dir="ltr"
              spellCheck={false}
              rows={name === 'Schema' ? 16 : 3}
              value={text}
              onChange={(event) => setTexts({ ...texts, [name]: event.target.value })}
            />
          </div>
        ))}
      </div>
      <div className="col-md-6">
        {form ? (
          <BootstrapForm
            key={JSON.stringify(shown)}
            form={form}
            defaultValues={stored}
            onSubmit={(values) => console.log(values)}
            {...props}
          />
        ) : (
          <div className="alert alert-danger" role="alert">
            {problem}
          </div>
        )}
      </div>
    </div>
  );
}
