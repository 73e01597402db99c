import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useEffect } from 'react';

export function App({ scenario: { form, props }, url, result, onSubmit }) {
  useEffect(() => void delete document.body.dataset.starting, []);
  return <BootstrapForm form={form} action={url} result={result} onSubmit={onSubmit} {...props} />;
}
