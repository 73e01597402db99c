import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useLoaderData, useSearchParams } from 'react-router';

const teas = [
  { name: 'Sencha', kind: 'green', price: 7.5 },
  { name: 'Gyokuro', kind: 'green', price: 19 },
  { name: 'Genmaicha', kind: 'green', price: 6 },
  { name: 'Assam', kind: 'black', price: 5 },
];

const filters = f.defineForm([
  f.search('q', 'Search', { hideLabel: true, placeholder: 'Search' }),
  f.select('kind', 'Kind', { prompt: 'Any', items: { green: 'Green', black: 'Black' } }),
  f.integer('max', 'Up to', { suffix: '€', rules: [f.min(1)] }),
  f.submit('filter', 'Filter'),
]);

export async function loader({ request }: { request: Request }) {
  const result = await f.parseRequest(filters, request);
  if (!result.ok) return { result, found: [] };
  const { q, kind, max } = result.values;
  const found = teas
    .filter((tea) => tea.name.toLowerCase().includes(q.toLowerCase()))
    .filter((tea) => (kind === null || tea.kind === kind) && (max === null || tea.price <= max));
  return { result, found };
}

function toQuery(values: f.Values<typeof filters>) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    for (const one of [value ?? ''].flat()) if (one !== '') query.append(name, `${one}`);
  }
  return query;
}

export default function TeaList() {
  const { result, found } = useLoaderData<typeof loader>();
  const [query, setQuery] = useSearchParams();
  return (
    <>
      <BootstrapForm
        key={result.ok ? 'valid' : `${query}`}
        form={filters}
        mode="inline"
        method="get"
        role="search"
        result={result}
        defaultValues={result.ok ? result.values : undefined}
        onSubmit={(values) => setQuery(toQuery(values))}
      />
      <ul className="list-group mt-2">
        {found.map((tea) => (
          <li key={tea.name} className="list-group-item">
            {tea.name}, {tea.price.toFixed(2)} €
          </li>
        ))}
      </ul>
    </>
  );
}
