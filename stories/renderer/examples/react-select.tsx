import * as f from 'bootstrap-form-kit';
import { BootstrapForm, FormKitProvider, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import Select, { components, type InputProps } from 'react-select';

/** react-select takes no `aria-describedby`, so it is passed through to its input. */
function Input(props: InputProps<f.Item, false>) {
  const { describedBy } = props.selectProps as { describedBy?: string };
  return <components.Input {...props} aria-describedby={describedBy} />;
}

// Bootstrap 5's variables follow the dark theme. The fallbacks are for version 4.
const colors = {
  primary: 'var(--bs-primary, #007bff)',
  primary25: 'var(--bs-secondary-bg, #e9ecef)',
  neutral0: 'var(--bs-body-bg, #fff)',
  neutral20: 'var(--bs-border-color, #ced4da)',
  neutral50: 'var(--bs-secondary-color, #6c757d)',
  neutral80: 'var(--bs-body-color, #495057)',
};
const red = 'var(--bs-form-invalid-border-color, #dc3545)';
const invalidColors = { primary: red, neutral20: red, neutral30: red };

function SearchSelect({ ref, value, items, ...props }: f.WidgetProps<f.Item['value'] | null>) {
  return (
    <Select<f.Item, false>
      ref={ref}
      inputId={props.id}
      instanceId={props.id}
      options={items}
      value={items.find((item) => item.value === value) ?? null}
      onChange={(item) => props.onChange(item?.value ?? null)}
      onBlur={props.onBlur}
      placeholder={props.placeholder}
      isOptionDisabled={(item) => !!item.disabled}
      isDisabled={props.disabled}
      isClearable={!props.required}
      required={props.required}
      aria-invalid={props.invalid}
      components={{ Input }}
      {...{ describedBy: props.describedBy }}
      theme={(theme) => ({
        ...theme,
        colors: { ...theme.colors, ...colors, ...(props.invalid && invalidColors) },
      })}
    />
  );
}

const widgets = { select: SearchSelect };

const form = f.defineForm([
  f.select('country', 'Country', {
    items: { at: 'Austria', cz: 'Czechia', de: 'Germany', pl: 'Poland', sk: 'Slovakia' },
    prompt: 'Type to search',
    required: 'Choose a country.',
  }),
  f.buttons([f.submit('send', 'Send'), f.reset('clear', 'Clear')]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <FormKitProvider widgets={widgets}>
      <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />
    </FormKitProvider>
  );
}
