import 'bootstrap/dist/css/bootstrap.min.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { EditProduct, loadProduct } from './edit-product';
import { loadListing, ProductList } from './product-list';

function Frame() {
  return (
    <>
      <header className="navbar bg-dark" data-bs-theme="dark">
        <div className="container">
          <Link className="navbar-brand" to="/">
            Shop admin
          </Link>
        </div>
      </header>
      <main className="container py-4">
        <Outlet />
      </main>
    </>
  );
}

const problem = (
  <p className="alert alert-danger" role="alert">
    This page could not be loaded.{' '}
    <Link className="alert-link" to="/">
      Go to the products
    </Link>
    .
  </p>
);

const router = createBrowserRouter([
  {
    Component: Frame,
    hydrateFallbackElement: <Frame />,
    children: [
      { index: true, loader: loadListing, Component: ProductList, errorElement: problem },
      { path: 'products/:id', loader: loadProduct, Component: EditProduct, errorElement: problem },
      { path: '*', element: problem },
    ],
  },
]);

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
