import { defineConfig } from 'vite';

// One `vite build` makes both sides.
export default defineConfig({
  builder: {},
  environments: {
    client: {
      build: {
        outDir: 'build/client',
        chunkSizeWarningLimit: 600,
        // The 'use client' of a dependency means nothing to an app without server components.
        rolldownOptions: { checks: { moduleLevelDirective: false } },
      },
    },
    ssr: { build: { outDir: 'build/server', rolldownOptions: { input: 'server/main.ts' } } },
  },
});
