import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { run, temporaryFolder } from '../../scripts/lib/commands.js';
import { root } from '../../scripts/lib/project.js';

const SERVER = `
  import * as f from './src/index.ts';
  const form = f.defineForm([f.number('price', 'Price'), f.formattedDate('day', 'Day')]);
  const body = new URLSearchParams('price=1,5&day=1.2.2024');
  const result = await f.parseRequest(form, new Request('https://shop.example/', { method: 'POST', body }));
  console.log(JSON.stringify(result.values));
`;

it('runs in plain Node, with no React, no DOM and no eval', async () => {
  const outfile = join(temporaryFolder(), 'server.mjs');
  await build({
    stdin: { contents: SERVER, resolveDir: root },
    outfile,
    bundle: true,
    format: 'esm',
    // Every import stays, and one of React then fails, because the folder has no node_modules.
    ignoreAnnotations: true,
    treeShaking: false,
    external: ['react', 'react-dom', 'react-hook-form'],
  });
  const printed = await run(process.execPath, ['--disallow-code-generation-from-strings', outfile]);
  expect(JSON.parse(printed)).toEqual({ price: 1.5, day: '2024-02-01' });
});

it('never writes raw HTML', () => {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const sources = files.filter((file) => /\.tsx?$/.test(file));
  const writesHtml = (file) => /innerHTML/i.test(readFileSync(join(root, 'src', file), 'utf8'));
  expect(sources).toContain('index.ts');
  expect(sources.filter(writesHtml)).toEqual([]);
});
