import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = f.defineForm([
  f.text('user', 'User name', { prefix: '@', required: 'Choose a user name.' }),
  f.integer('budget', 'Budget', { prefix: '$', suffix: '.00', description: 'Whole dollars.' }),
  f.select('period', 'Period', {
    prefix: 'Every',
    items: ['day', 'week', 'month'],
    defaultValue: 'week',
  }),
  f.text('coupon', 'Coupon', {
    suffix: f.submit('apply', 'Apply', { variant: 'secondary', validate: ['coupon'] }),
  }),
  f.textarea('note', 'Note', { prefix: 'P.S.' }),
  f.upload('receipt', 'Receipt', { suffix: 'PDF' }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
