import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const house = f.createRenderer().extend({
  config: {
    label: { classAdd: 'small text-uppercase' },
    input: { classAdd: 'rounded-0' },
    button: { classAdd: 'rounded-0' },
    submitButton: { classRemove: 'btn-primary', classAdd: 'btn-success' },
    requiredMark: { elementName: null },
  },
});

// Has all of the above, and changes the layout.
const settings = house.extend({
  mode: 'side-by-side',
  columns: 4,
  config: { body: { classAdd: 'border p-3' } },
});

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.select('plan', 'Plan', { items: ['Free', 'Team'], defaultValue: 'Free' }),
  f.submit('save', 'Save'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <>
      <BootstrapForm form={form} renderer={house} aria-label="House style" {...props} />
      <hr />
      <BootstrapForm form={form} renderer={settings} aria-label="Settings" {...props} />
    </>
  );
}
