import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';

/** Puts the server's HTML on the page, and returns the function that hydrates it. */
export function serve(element) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<StrictMode>{element}</StrictMode>);
  onTestFinished(() => container.remove());
  return () =>
    render(<StrictMode>{element}</StrictMode>, {
      container,
      hydrate: true,
      onRecoverableError: console.error,
    });
}
