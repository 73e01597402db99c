import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useId } from 'react';
import { useNavigate } from 'react-router';
import type { NewProduct } from '../shared/forms';
import { forms, send } from './api';
import { Modal } from './modal';

export function NewProductModal({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const formId = useId();

  async function create(values: NewProduct) {
    const answer = await send('POST', 'products', values);
    if (answer.refusal) return answer.refusal;
    await navigate(`/products/${answer.saved.id}`);
  }

  const button = (
    <button className="btn btn-primary" form={formId}>
      Create
    </button>
  );
  return (
    <Modal title="New product" footer={button} onClose={onClose}>
      <BootstrapForm id={formId} form={forms.newProduct} onSubmit={create} />
    </Modal>
  );
}
