import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { llmsTxt } from '../../scripts/lib/llms-txt.js';

function indexOf(pages: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'llms-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries({ 'CHANGELOG.md': '# Changelog', ...pages })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return llmsTxt(folder, { name: 'kit', description: 'Forms.' });
}

test('guides come first, and each page has its title and its first sentence of prose', () => {
  const index = indexOf({
    'docs/api.md':
      '# API\n\n```sh\n# No title\n\nNo prose.\n```\n\nCall `a. b()`\nonce. Then rest.',
    'docs/guides/first.md': '# First\n\n![A form](a.png)\n\nRead [this](../api.md) first:\n\n- one',
    'docs/images/a.png': '',
  });
  expect(index.split('\n').filter((line) => /^(#|-|>)/.test(line))).toEqual([
    '# kit',
    '> Forms.',
    '## Guides',
    '- [First](docs/guides/first.md): Read this first.',
    '## Reference',
    '- [API](docs/api.md): Call `a. b()` once.',
    '## Optional',
    '- [Changelog](CHANGELOG.md)',
  ]);
});

test('a page without a title is named in the error', () => {
  expect(() => indexOf({ 'docs/api.md': 'Text.' })).toThrow('docs/api.md needs a title');
});
