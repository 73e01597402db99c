import * as f from 'bootstrap-form-kit';
import { cs } from 'bootstrap-form-kit/locales';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const czech: Record<string, string> = {
  Name: 'Jméno',
  Age: 'Věk',
  'You must be {min} or older.': 'Musí vám být alespoň {min} let.',
  Size: 'Velikost',
  Choose: 'Vyberte',
  Small: 'Malá',
  Large: 'Velká',
  Save: 'Uložit',
};

const translate = (text: string) => czech[text] ?? text;

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.integer('age', 'Age', { rules: [f.min(18, 'You must be {min} or older.')] }),
  f.select('size', 'Size', { prompt: 'Choose', items: { s: 'Small', l: 'Large' } }),
  f.submit('save', 'Save'),
]);

export default function Translate(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      lang="cs"
      locale={cs}
      translate={translate}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
