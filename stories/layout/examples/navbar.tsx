import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([f.search('q', 'Search', { hideLabel: true }), f.submit('find', 'Find')]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <nav className="navbar navbar-dark bg-dark px-3">
      <span className="navbar-brand">Tea shop</span>
      <BootstrapForm
        form={form}
        mode="inline"
        onSubmit={(values) => console.log(values)}
        {...props}
      />
    </nav>
  );
}
