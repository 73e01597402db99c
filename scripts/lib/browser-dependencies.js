/**
 * Packages that Vite bundles before it serves tests or stories. One that it met later would
 * reload the page in the middle of a run.
 */
export const browserDependencies = [
  '@cfworker/json-schema',
  '@date-fns/utc',
  '@date-fns/utc/date/mini',
  'date-fns',
  'date-fns/format',
  'date-fns/isValid',
  'date-fns/parse',
  'date-fns/parseISO',
  'react',
  'react/jsx-dev-runtime',
  'react/jsx-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-hook-form',
  'react-select',
  'zod',
  'zod/mini',
  'zod/v4/core',
];
