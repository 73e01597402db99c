import * as f from 'bootstrap-form-kit';
import { cs, de, en } from 'bootstrap-form-kit/locales';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const locales = { English: en, Deutsch: de, Čeština: cs };

const form = f.defineForm([
  f.number('price', 'Price', { defaultValue: 1234.5, rules: [f.max(999.9)] }),
  f.formattedDate('day', 'Day', { defaultValue: '2024-02-01' }),
  f.submit('save', 'Save'),
]);

export default function SwitchLanguage(props: Partial<BootstrapFormProps<typeof form>>) {
  const [locale, setLocale] = useState(en);
  return (
    <>
      <div className="btn-group mb-3" role="group" aria-label="Language">
        {Object.entries(locales).map(([name, it]) => (
          <button
            key={name}
            type="button"
            lang={it.code}
            className={it === locale ? 'btn btn-primary' : 'btn btn-secondary'}
            aria-pressed={it === locale}
            onClick={() => setLocale(it)}
          >
            {name}
          </button>
        ))}
      </div>
      <BootstrapForm
        form={form}
        locale={locale}
        onSubmit={(values) => console.log(values)}
        {...props}
      />
    </>
  );
}
