import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.steps([
    f.step('You', [
      f.text('name', 'Name', { required: true, defaultValue: 'Jo Example' }),
      f.date('born', 'Born', { defaultValue: '1990-04-03' }),
      f.group('Address', [
        f.text('street', 'Street', { defaultValue: '1 High Street' }),
        f.text('city', 'City'),
      ]),
    ]),
    f.step('Trip', [
      f.radioList('room', 'Room', { items: { s: 'Single', d: 'Double' }, defaultValue: 'd' }),
      f.checkbox('breakfast', 'Breakfast'),
    ]),
    f.step('Check', [f.review()]),
  ]),
  f.submit('book', 'Book'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
