import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.email('email', 'E-mail'),
  f.nested('address', [f.text('street', 'Street'), f.text('city', 'City', { required: true })]),
  f.submit('save', 'Save'),
]);

const { Pair, Input, Fields, FormErrors } = formParts(form);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props}>
      <div className="row">
        <div className="col-md-6 mb-3">
          <section className="card h-100" aria-label="Delivery">
            <div className="card-header">Delivery</div>
            <div className="card-body">
              <Pair name="address.city" />
              <Pair name="address.street" />
            </div>
          </section>
        </div>
        <div className="col-md-6 mb-3">
          <section className="card h-100" aria-label="Contact">
            <div className="card-header">Contact</div>
            <div className="card-body">
              <Fields except={['address', 'save']} />
            </div>
          </section>
        </div>
      </div>
      <FormErrors />
      <Input name="save" />
    </BootstrapForm>
  );
}
