import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const form = f.defineForm([
  f.text('title', 'Title', { required: true }),
  f.textarea('body', 'Text', { required: true }),
  f.buttons([
    f.submit('publish', 'Publish'),
    f.submit('preview', 'Preview', { validate: ['title'], variant: 'secondary' }),
    f.submit('draft', 'Save draft', { validate: false, variant: 'secondary' }),
  ]),
]);

export default function SubmitButtons(props: Partial<BootstrapFormProps<typeof form>>) {
  const [notice, setNotice] = useState('');
  return (
    <>
      <BootstrapForm
        form={form}
        onSubmit={(values) => console.log(values)}
        onPartialSubmit={(values, { submitter }) =>
          setNotice(`${submitter}: ${JSON.stringify(values)}`)
        }
        {...props}
      />
      <p role="status" className="small text-muted mb-0">
        {notice}
      </p>
    </>
  );
}
