import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { useState } from 'react';

const form = f.defineForm([
  f.email('email', 'E-mail', { required: true, description: 'jo@example.com is on the list.' }),
  f.submit('send', 'Subscribe'),
]);

// In an app this runs on the server, and answers POST /subscribe.
export async function subscribe(request: Request) {
  let result = await f.parseRequest(form, request);
  if (result.ok && result.values.email === 'jo@example.com') {
    result = f.withErrors(result, { errors: { email: 'This address is already subscribed.' } });
  }
  return Response.json(result, { status: result.ok ? 200 : result.status });
}

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  const [address, setAddress] = useState<string>();
  return (
    <>
      {address && (
        <div className="alert alert-success" role="status">
          We will write to {address}.
        </div>
      )}
      <BootstrapForm
        form={form}
        action="/subscribe"
        ajax
        onResult={(json) => {
          const result = json as f.FormResult<f.Values<typeof form>>;
          setAddress(result.ok ? result.values.email : undefined);
        }}
        {...props}
      />
    </>
  );
}
