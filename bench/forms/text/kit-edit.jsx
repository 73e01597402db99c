import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm, useSubmitState } from 'bootstrap-form-kit/react';
import { textControls } from './kit.jsx';

function Status({ form }) {
  return <p id="status">{useSubmitState(form).isDirty && 'Unsaved changes'}</p>;
}

function EditPage({ definition, onSubmit, onChange }) {
  const form = useBootstrapForm(definition);
  return (
    <>
      <BootstrapForm form={form} onSubmit={onSubmit} onChange={onChange} errorSummary />
      <Status form={form} />
    </>
  );
}

export function createForm(fields, onSubmit, onChange) {
  const definition = f.defineForm([...textControls(fields), f.submit('send', 'Send')]);
  return <EditPage definition={definition} onSubmit={onSubmit} onChange={onChange} />;
}
