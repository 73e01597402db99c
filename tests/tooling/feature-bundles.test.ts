import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/project.js';

/** What only the code of a feature holds, and what only its classes or messages do. */
const TRACES = {
  tabs: ['tablist', 'nav-tabs'],
  section: ['"summary"', 'sectionBody'],
  table: ['text/plain', 'table-responsive'],
  repeat: ['"addButton"', 'duplicateButton'],
  steps: ['aria-current', 'nav-pills'],
  review: ['belongs inside a step', 'reviewList'],
  derive: ['derive\\(\\) takes', '__derived_'],
  computed: ['its third argument', '"output"'],
  unique: ['acrossRows:', 'Another row'],
  cell: ['has the width', '10\\.5rem'],
};

async function tracesIn(exports: string[]) {
  const contents = `
    export { BootstrapForm } from './src/react/index.ts';
    export { ${['defineForm', 'text', ...exports]} } from './src/index.ts';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    ...{ bundle: true, minify: true, write: false, format: 'esm', packages: 'external' },
  });
  return Object.entries(TRACES).flatMap(([feature, traces]) =>
    traces.flatMap((trace) => (new RegExp(trace).test(outputFiles[0].text) ? feature : [])),
  );
}

test.each([
  [[], []],
  ...Object.keys(TRACES).map((name) => [
    [name],
    name === 'table' ? ['table', 'table', 'repeat'] : [name, name],
  ]),
])('a form with %j bundles no other feature', async (exports, traces) => {
  expect(await tracesIn(exports)).toEqual(traces);
});
