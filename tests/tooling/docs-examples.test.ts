import { expect, test } from 'vitest';
import { typeScriptBlocks } from '../../scripts/lib/code-blocks.js';
import { compileExamples } from './compile-examples.js';

const files = import.meta.glob(['../../README.md', '../../docs/**/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const pages = Object.fromEntries(
  Object.entries(files).map(([path, markdown]) => [path.replace('../../', ''), markdown]),
);

test('every TypeScript example in the README and docs compiles', { timeout: 120_000 }, () => {
  expect(typeScriptBlocks(pages['README.md'] ?? ''), 'examples in the README').not.toEqual([]);
  expect(compileExamples(pages)).toEqual([]);
});

test('a block sees only the titled blocks above it, and errors name the page and line', () => {
  const page = [
    '```ts',
    "import { age } from './age';",
    'const secret = 1;',
    '```',
    '```ts title="age.ts"',
    'export const age = 1;',
    '```',
    '- In a list:',
    '  ```tsx',
    "  import { age } from './age.js';",
    '  const name: string = age;',
    '  <p>{secret}</p>;',
    '  ```',
    '```sh',
    'npm test',
    '```',
  ].join('\n');

  expect(compileExamples({ 'docs/page.md': page })).toEqual([
    expect.stringContaining("docs/page.md:2: Cannot find module './age'"),
    "docs/page.md:11: Type 'number' is not assignable to type 'string'.",
    "docs/page.md:12: Cannot find name 'secret'.",
  ]);
});
