import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useActionState } from 'react';

const form = f.defineForm([
  f.text('user', 'User name', { required: true, description: 'The name “admin” is taken.' }),
  f.password('password', 'Password', { required: true, autoComplete: 'new-password' }),
  f.submit('send', 'Create account'),
]);

// In an app this runs on the server: in Next.js, from a file that starts with 'use server'.
async function createAccount(_previous: unknown, data: FormData) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  const result = await f.parseForm(form, data);
  if (result.ok && result.values.user === 'admin') {
    return f.withErrors(result, { errors: { user: 'This name is taken.' } });
  }
  return result;
}

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  const [result, action] = useActionState(createAccount, null);
  return (
    <>
      {result?.ok && (
        <div className="alert alert-success" role="status">
          Welcome, {result.values.user}.
        </div>
      )}
      <BootstrapForm form={form} action={action} result={result} {...props} />
    </>
  );
}
