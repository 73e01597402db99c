import { cleanup, configure } from '@testing-library/react';
import { afterAll, afterEach, beforeEach, vi } from 'vitest';
import { page, server } from 'vitest/browser';
import { unloadBootstrap } from './bootstrap.js';

configure({ asyncUtilTimeout: 5000 });

// Bootstrap 5 scrolls smoothly, and on a busy machine a frame of that may land after any check.
beforeEach(() => void (document.documentElement.style.scrollBehavior = 'auto'));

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
