import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  useBootstrapForm,
  useLeaveWarning,
  useSubmitState,
  type BootstrapFormProps,
} from 'bootstrap-form-kit/react';
import { useEffect, useState } from 'react';
import { api, type Product } from './api';

const definition = f.defineForm([
  f.tabs([
    f.tab('Product', [
      f.text('name', 'Name', { required: true }),
      f.number('price', 'Price', { required: true, suffix: '€' }),
      f.checkbox('active', 'On sale', { switch: true }),
    ]),
    f.tab('Variants', [
      f.table(
        'variants',
        'Variants',
        [
          f.hidden('id'),
          f.text('sku', 'Code', { required: true, description: 'TEA-500 is taken.' }),
          f.integer('stock', 'In stock'),
        ],
        { key: 'id', addLabel: 'Add variant' },
      ),
    ]),
  ]),
  f.submit('save', 'Save'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof definition>>) {
  const [product, setProduct] = useState<Product>();
  useEffect(() => void api.load().then(setProduct), []);

  const form = useBootstrapForm(definition, { defaultValues: product });
  const { isDirty } = useSubmitState(form);
  useLeaveWarning(form);

  if (!product) return <p role="status">Loading…</p>;
  return (
    <>
      <BootstrapForm
        {...props}
        form={form}
        onSubmit={async (_, { changes }) => {
          const response = await api.patch(changes);
          if (!response.ok) return response.json();
          form.markSaved(await response.json());
        }}
      />
      <p role="status" className="mt-3 mb-0">
        {isDirty ? 'You have unsaved changes.' : 'Everything is saved.'}
      </p>
    </>
  );
}
