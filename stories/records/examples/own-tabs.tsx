import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const form = f.defineForm([
  f.text('name', 'Name', { required: true, defaultValue: 'Jo' }),
  f.text('iban', 'IBAN', { required: true }),
  f.submit('save', 'Save'),
]);
const { Pair } = formParts(form);

const TABS = { name: 'Profile', iban: 'Billing' };
const NAMES = ['name', 'iban'] as const;

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  const [open, setOpen] = useState<string>('name');
  return (
    <BootstrapForm
      form={form}
      onSubmit={(values) => console.log(values)}
      onSubmitFailed={({ first }) => first && setOpen(first)}
      {...props}
    >
      <div className="nav nav-tabs mb-3" role="tablist">
        {NAMES.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            className={name === open ? 'nav-link active' : 'nav-link'}
            aria-selected={name === open}
            onClick={() => setOpen(name)}
          >
            {TABS[name]}
          </button>
        ))}
      </div>
      {NAMES.map((name) => (
        <div key={name} role="tabpanel" aria-label={TABS[name]} hidden={name !== open}>
          <Pair name={name} />
        </div>
      ))}
      <Pair name="save" />
    </BootstrapForm>
  );
}
