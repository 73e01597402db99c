import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('large', 'Large', { size: 'lg', prefix: '@' }),
  f.text('usual', 'Default', { prefix: '@' }),
  f.text('small', 'Small', { size: 'sm', prefix: '@' }),
  f.select('largeSelect', 'Large select', {
    size: 'lg',
    items: ['One', 'Two'],
    defaultValue: 'One',
  }),
  f.select('smallSelect', 'Small select', {
    size: 'sm',
    items: ['One', 'Two'],
    defaultValue: 'One',
  }),
  f.formattedDate('smallDate', 'Small date', { size: 'sm' }),
  f.buttons([f.submit('send', 'Large', { size: 'lg' }), f.reset('clear', 'Small', { size: 'sm' })]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
