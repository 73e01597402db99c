import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('displayName', 'Display name', { defaultValue: 'Lamp' }),
  f.repeat('variants', 'Variants', [f.text('sku', 'Code', { defaultValue: 'L-1' })], { min: 1 }),
  f.submit('send', 'Save'),
]);

/** Stands in for `fetch`, and answers as Rails does. */
async function save() {
  const errors = {
    base: ['The catalogue is closed for stocktaking.'],
    display_name: ['is already taken'],
    'variants[0].sku': ['is too short'],
  };
  return Response.json(errors, { status: 422 });
}

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      {...props}
      onSubmit={async () => {
        const response = await save();
        if (!response.ok) return f.errorsFrom(form, await response.json());
      }}
    />
  );
}
