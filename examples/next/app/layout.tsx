import 'bootstrap/dist/css/bootstrap.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Order', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main className="container col-lg-6 py-4">
          <h1>Order</h1>
          {children}
        </main>
      </body>
    </html>
  );
}
