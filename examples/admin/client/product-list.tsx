import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useRef, useState } from 'react';
import {
  Link,
  useLoaderData,
  useNavigationType,
  useSubmit,
  type LoaderFunctionArgs,
} from 'react-router';
import { EUROS, STATUSES, type Listing } from '../shared/forms';
import { forms, get } from './api';
import { NewProductModal } from './new-product';

const euros = new Intl.NumberFormat('en', EUROS);

/** The page's query is the filter, and the server reads it with the same definition. */
export function loadListing({ request }: LoaderFunctionArgs) {
  return get<Listing>(`products${new URL(request.url).search}`, request.signal);
}

function FilterForm({ filter }: Pick<Listing, 'filter'>) {
  const submit = useSubmit();
  const element = useRef<HTMLFormElement>(null);

  // Back and Forward start a new form, so that it shows what the list shows and drops any edit.
  // A submit keeps the old one, and with it the focus.
  const isFromHistory = useNavigationType() === 'POP';
  const [start, setStart] = useState({ filter, key: 0 });
  if (isFromHistory && start.filter !== filter) setStart({ filter, key: start.key + 1 });

  return (
    <BootstrapForm
      key={start.key}
      ref={element}
      form={forms.filter}
      role="search"
      mode="inline"
      method="get"
      result={filter}
      defaultValues={filter.ok ? filter.values : undefined}
      onSubmit={() => submit(element.current)}
    />
  );
}

export function ProductList() {
  const { filter, products } = useLoaderData<typeof loadListing>();
  const [isCreating, setCreating] = useState(false);
  return (
    <>
      <div className="d-flex justify-content-between align-items-center mb-3">
        <h1 className="h3 mb-0">Products</h1>
        <button className="btn btn-primary" onClick={() => setCreating(true)}>
          New product
        </button>
      </div>
      <FilterForm filter={filter} />
      <table className="table table-hover mt-3">
        <thead>
          <tr>
            <th>Name</th>
            <th>Status</th>
            <th className="text-end">Price</th>
          </tr>
        </thead>
        <tbody>
          {products.map(({ id, name, status, price }) => (
            <tr key={id}>
              <td className="text-break">
                <Link to={`/products/${id}`}>{name}</Link>
              </td>
              <td>{STATUSES[status]}</td>
              <td className="text-end">{euros.format(price)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="text-body-secondary" role="status">
        {products.length === 1 ? '1 product' : `${products.length} products`}
      </p>
      {isCreating && <NewProductModal onClose={() => setCreating(false)} />}
    </>
  );
}
