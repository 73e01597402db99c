import { defineConfig } from 'vitest/config';
import { parseCLI } from 'vitest/node';
import { launchOptions } from './scripts/lib/browser.js';
import { browserDependencies } from './scripts/lib/browser-dependencies.js';
import { sourceAliases } from './scripts/lib/project.js';
import { validateHtml } from './tests/support/validate-html.js';

/** A project's files share their workers: starting jsdom or a page costs more than most files. */
function project(test, vite) {
  return {
    resolve: { alias: sourceAliases },
    ...vite,
    test: {
      isolate: false,
      restoreMocks: true,
      unstubEnvs: true,
      unstubGlobals: true,
      testTimeout: 30_000,
      ...test,
    },
  };
}

/** Browser projects take turns, each with one page, so that none starves another of the CPU. */
async function inChromium(turn) {
  const { playwright } = await import('@vitest/browser-playwright');
  return {
    sequence: { groupOrder: turn },
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      provider: playwright({ launchOptions: await launchOptions() }),
      instances: [{ browser: 'chromium' }],
      api: { host: '127.0.0.1' },
      viewport: { width: 1200, height: 900 },
      screenshotFailures: false,
      commands: { validateHtml },
    },
  };
}

async function stories(name, version, turn) {
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin');
  return project(
    { name, ...(await inChromium(turn)) },
    { plugins: [await storybookTest({ initialGlobals: { version } })] },
  );
}

const projects = {
  node: (name) => project({ name, include: ['tests/**/*.test.ts'], maxWorkers: 2 }),
  dom: (name) =>
    project({
      name,
      include: ['tests/**/*.test.tsx'],
      exclude: ['tests/browser/**'],
      environment: 'jsdom',
      setupFiles: ['tests/support/setup-dom.ts'],
      maxWorkers: 2,
    }),
  types: (name) =>
    project({
      name,
      maxWorkers: 2,
      typecheck: {
        enabled: true,
        only: true,
        include: ['tests/types/**/*.test-d.{ts,tsx}'],
        tsconfig: 'tests/types/tsconfig.json',
      },
    }),
  browser: async (name) =>
    project(
      {
        name,
        include: ['tests/browser/**/*.test.tsx'],
        setupFiles: ['tests/browser/support/setup.ts'],
        ...(await inChromium(1)),
      },
      {
        optimizeDeps: {
          noDiscovery: true,
          include: [
            ...browserDependencies,
            '@testing-library/dom',
            '@testing-library/react',
            '@testing-library/user-event',
            'axe-core',
            'fast-check',
          ],
        },
      },
    ),
  'stories-bs4': (name) => stories(name, 'bs4', 2),
  'stories-bs5': (name) => stories(name, 'bs5', 3),
};

/** Loading Storybook takes seconds, so `--project node` prepares that project alone. */
function requestedProjects() {
  const all = Object.keys(projects);
  const requested = parseCLI(['vitest', ...process.argv.slice(2)], { allowUnknownOptions: true })
    .options.project;
  return requested?.every((name) => all.includes(name)) ? requested : all;
}

export default defineConfig(async () => ({
  test: {
    projects: await Promise.all(requestedProjects().map((name) => projects[name](name))),
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      reporter: ['text', 'html'],
      skipFull: true,
      thresholds: { statements: 99.8, branches: 99.7, functions: 99.7, lines: 99.9 },
    },
  },
}));
