import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.money('price', 'Price', { currency: 'EUR', defaultValue: 1299.5, rules: [f.min(0)] }),
  f.money('fee', 'Fee, as an exact decimal', { currency: 'USD', as: 'string', suffix: 'a month' }),
  f.money('fare', 'Fare', { currency: 'JPY', defaultValue: 14170 }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
