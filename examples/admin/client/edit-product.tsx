import {
  BootstrapForm,
  useBootstrapForm,
  useLeaveWarning,
  useSubmitState,
  type FormHandle,
} from 'bootstrap-form-kit/react';
import { useState } from 'react';
import { Link, useBlocker, useLoaderData, type LoaderFunctionArgs } from 'react-router';
import type { Product, ProductChanges } from '../shared/forms';
import { forms, get, send } from './api';
import { Modal } from './modal';

type Handle = FormHandle<typeof forms.product>;

export function loadProduct({ params, request }: LoaderFunctionArgs) {
  return get<Product>(`products/${params.id}`, request.signal);
}

/** The browser asks before a reload or another site, and the modal before a page of this app. */
function LeaveWarning({ form }: { form: Handle }) {
  useLeaveWarning(form);
  const blocker = useBlocker(() => form.isDirty());
  if (blocker.state !== 'blocked') return null;
  const button = (
    <button className="btn btn-danger" onClick={blocker.proceed}>
      Discard changes
    </button>
  );
  return (
    <Modal title="Leave without saving?" footer={button} onClose={blocker.reset}>
      This product has changes that are not saved.
    </Modal>
  );
}

function SaveStatus({ form }: { form: Handle }) {
  const { isDirty } = useSubmitState(form);
  return (
    <span className={`badge ${isDirty ? 'text-bg-warning' : 'text-bg-light'}`} role="status">
      {isDirty ? 'Unsaved changes' : 'Saved'}
    </span>
  );
}

function Editor({ loaded }: { loaded: Product }) {
  const [product, setProduct] = useState(loaded);
  const form = useBootstrapForm(forms.product, { defaultValues: product });

  async function save(changes: ProductChanges) {
    const answer = await send('PATCH', `products/${product.id}`, changes);
    if (answer.refusal) return answer.refusal;
    // As the new defaults, the stored record marks the form as saved and gives new rows their ids.
    setProduct(answer.saved);
  }

  return (
    <>
      <Link to="/">All products</Link>
      <div className="d-flex justify-content-between align-items-center gap-3 mt-2 mb-3">
        <h1 className="h3 mb-0 text-break">{product.name}</h1>
        <SaveStatus form={form} />
      </div>
      <BootstrapForm
        form={form}
        showValidation={false}
        onSubmit={(_, { changes }) => save(changes)}
      />
      <LeaveWarning form={form} />
    </>
  );
}

export function EditProduct() {
  const product = useLoaderData<typeof loadProduct>();
  return <Editor key={product.id} loaded={product} />;
}
