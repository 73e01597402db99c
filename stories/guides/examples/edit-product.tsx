import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm, useLeaveWarning } from 'bootstrap-form-kit/react';
import { useEffect, useState } from 'react';

const product = f.defineForm([
  f.tabs([
    f.tab('Product', [
      f.text('name', 'Name', { required: true }),
      f.money('price', 'Price', { currency: 'EUR', required: true }),
    ]),
    f.tab('Variants', [
      f.table('variants', 'Variants', [
        f.hidden('id', { as: 'number' }),
        f.text('sku', 'Code', { required: true, rules: [f.unique()] }),
        f.integer('stock', 'In stock'),
      ]),
    ]),
  ]),
  f.submit('save', 'Save'),
]);

type Product = f.Values<typeof product> & { id: number };

function ProductForm({ record }: { record: Product }) {
  const form = useBootstrapForm(product, { defaultValues: record, key: record.id });
  useLeaveWarning(form);

  async function save(changes: f.Changes<typeof product>) {
    const response = await fetch(`/api/products/${record.id}`, {
      method: 'PATCH',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(changes),
    });
    if (!response.ok) return f.errorsFrom(product, await response.text());
    form.markSaved(await response.json());
  }

  return <BootstrapForm form={form} onSubmit={(_, { changes }) => save(changes)} />;
}

export function EditProduct({ id }: { id: number }) {
  const [loaded, setLoaded] = useState<{ id: number; record?: Product }>();

  useEffect(() => {
    let isCurrent = true;
    fetch(`/api/products/${id}`)
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => undefined)
      .then((record) => isCurrent && setLoaded({ id, record }));
    return () => void (isCurrent = false);
  }, [id]);

  if (loaded?.id !== id) return <p role="status">Loading…</p>;
  if (!loaded.record) return <p role="alert">The product could not be loaded.</p>;
  return <ProductForm record={loaded.record} />;
}
