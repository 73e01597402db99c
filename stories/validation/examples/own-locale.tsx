import * as f from 'bootstrap-form-kit';
import { en, inRegion } from 'bootstrap-form-kit/locales';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const american: f.Locale = {
  ...inRegion(en, 'US'),
  messages: { ...en.messages, required: '{label} is required.' },
};

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.formattedDate('day', 'Day'),
  f.submit('save', 'Save'),
]);

export default function OwnLocale(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      locale={american}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
