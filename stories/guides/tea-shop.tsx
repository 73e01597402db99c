import { useState } from 'react';
import { createMemoryRouter, RouterProvider, useLocation, useNavigate } from 'react-router';
import TeaList, { loader } from './examples/tea-list';

function Page() {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  return (
    <>
      <p className="border-bottom pb-3">
        <button type="button" className="btn btn-sm btn-secondary" onClick={() => navigate(-1)}>
          Back
        </button>{' '}
        <samp className="mx-2">{pathname + search}</samp>
      </p>
      <TeaList />
    </>
  );
}

/** The filters example under an address bar of its own, since a story must not leave its URL. */
export function TeaShop({ url }: { url: string }) {
  const [router] = useState(() =>
    createMemoryRouter([{ path: '/teas', loader, Component: Page, HydrateFallback: () => null }], {
      initialEntries: [url],
    }),
  );
  return <RouterProvider router={router} />;
}
