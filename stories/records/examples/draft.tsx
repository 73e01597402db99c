import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  useBootstrapForm,
  useDraft,
  type BootstrapFormProps,
} from 'bootstrap-form-kit/react';

const definition = f.defineForm([
  f.text('subject', 'Subject', { required: true }),
  f.textarea('message', 'Message', { description: 'Type something, and reload the page.' }),
  f.submit('send', 'Send'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof definition>>) {
  const form = useBootstrapForm(definition);
  const { restored, discard } = useDraft(form, 'new-message');
  return (
    <>
      {restored && (
        <div className="alert alert-info d-flex align-items-center justify-content-between">
          <span role="status">We have kept what you typed.</span>
          <button type="button" className="btn btn-sm btn-secondary" onClick={discard}>
            Discard
          </button>
        </div>
      )}
      <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />
    </>
  );
}
