import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const application = f.defineForm([
  f.steps([
    f.step('About you', [
      f.row([
        f.cell(6, f.text('name', 'Full name', { required: true, autoComplete: 'name' })),
        f.cell(6, f.email('email', 'E-mail', { required: true, autoComplete: 'email' })),
      ]),
      f.radioList('role', 'Role', {
        items: { design: 'Design', engineering: 'Engineering', support: 'Support' },
        inline: true,
        required: true,
      }),
    ]),
    f.step('Experience', [
      f.upload('cv', 'CV', {
        required: true,
        description: 'A PDF of at most 2 MB.',
        rules: [f.mimeType('application/pdf'), f.maxFileSize(2_000_000)],
      }),
      f.when(f.is('role', 'design'), [f.url('portfolio', 'Portfolio', { required: true })]),
      f.textarea('motivation', 'Why this role?', { rows: 3 }),
    ]),
    f.step('Finish', [
      f.date('start', 'Earliest start'),
      f.checkbox('consent', 'Keep my application for six months', { required: true }),
    ]),
  ]),
  f.submit('apply', 'Apply'),
  f.submit('draft', 'Save draft', { validate: false, variant: 'link' }),
]);

export default function Application(props: Partial<BootstrapFormProps<typeof application>>) {
  const [notice, setNotice] = useState('');
  return (
    <>
      <BootstrapForm
        form={application}
        onSubmit={(values) => console.log(values)}
        onPartialSubmit={(draft) => setNotice(`Draft saved for ${draft.name ?? 'later'}.`)}
        onChange={() => setNotice('')}
        {...props}
      />
      <p role="status" className="small text-muted mb-0">
        {notice}
      </p>
    </>
  );
}
