import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useState } from 'react';
import { order } from './order.js';

/** `posted` is the result of an ordinary post. That of an ajax one comes through `onResult`. */
export function App({ ajax, posted }) {
  const [fetched, setFetched] = useState();
  const outcome = fetched ?? posted;

  if (outcome?.ok) {
    return (
      <div className="alert alert-success" role="status">
        <h2 className="h5">Thank you. The server read these values:</h2>
        <pre className="mb-0">{JSON.stringify(outcome.values, null, 2)}</pre>
      </div>
    );
  }
  return (
    <BootstrapForm
      form={order}
      action={ajax ? '/ajax' : '/'}
      result={posted}
      ajax={ajax}
      onResult={setFetched}
    />
  );
}
