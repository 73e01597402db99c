import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

/** Stands in for a slow service. A real one would pass `signal` to `fetch`. */
function isFree(name: string, signal: AbortSignal) {
  return new Promise<boolean>((resolve) => {
    const timer = setTimeout(() => resolve(!['admin', 'root', 'support'].includes(name)), 700);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });
}

const account = f.defineForm([
  f.text('user', 'User name', {
    required: true,
    prefix: '@',
    autoComplete: 'username',
    description: 'Try “admin”, which is taken.',
    validFeedback: 'This name is free.',
    rules: [
      f.pattern(/[a-z0-9_]+/, 'Use small letters, digits and _.'),
      f.length([3, 20]),
      f.checkAsync((name: string, { signal }) => isFree(name, signal), '“{value}” is taken.'),
    ],
  }),
  f.password('password', 'Password', {
    required: true,
    autoComplete: 'new-password',
    rules: [f.minLength(8)],
  }),
  f.submit('create', 'Create account'),
]);

export default function UserName(props: Partial<BootstrapFormProps<typeof account>>) {
  return (
    <BootstrapForm
      form={account}
      validateOn="change"
      showValidation
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
