import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, vi } from 'vitest';
import { page, server } from 'vitest/browser';
import { unloadBootstrap } from './bootstrap.js';

configure({ asyncUtilTimeout: 5000 });

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

// The next file runs in the same page.
afterAll(async () => {
  unloadBootstrap();
  document.body.replaceChildren();
  for (const name of ['dir', 'data-bs-theme']) document.documentElement.removeAttribute(name);
  const { width, height } = server.config.browser.viewport;
  await page.viewport(width, height);
});
