import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import Example from './Example';

declare const STRICT_MODE: boolean;

createRoot(document.querySelector('main')!).render(
  STRICT_MODE ? (
    <StrictMode>
      <Example />
    </StrictMode>
  ) : (
    <Example />
  ),
);
