import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

async function checkVoucher(code: string) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return code === 'SPRING' || 'There is no such voucher.';
}

const form = f.defineForm([
  f.text('voucher', 'Voucher', {
    description: 'SPRING is the only one that works.',
    rules: [f.checkAsync(checkVoucher)],
  }),
  f.submit('redeem', 'Redeem'),
]);

export default function AsyncCheck(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      validateOn="blur"
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
