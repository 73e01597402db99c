import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { manifest, root } from '../lib/project.js';

/** The installed package holds all of docs/, and its llms.txt leads to each page and nowhere else. */
export function checkManual(app) {
  const installed = join(app, 'node_modules', manifest.name);
  const index = readFileSync(join(installed, 'llms.txt'), 'utf8');
  const links = [...index.matchAll(/\]\(([^)]+)\)/g)].map(([, path]) => path);
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((file) =>
    join('docs', file).replaceAll(sep, '/'),
  );

  const missing = [...links, ...docs].filter((path) => !existsSync(join(installed, path)));
  assert.deepEqual(missing, [], `The package lacks ${missing.join(', ')}.`);
  const pages = docs.filter((path) => path.endsWith('.md'));
  assert.deepEqual(links.toSorted(), ['README.md', 'CHANGELOG.md', ...pages].sort());
}
