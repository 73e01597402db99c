import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The package's entry points, read from its `exports`. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, formats]) => formats.require)
  .map(([subpath, { default: target }]) => ({
    specifier: manifest.name + subpath.slice(1),
    types: join(root, target.types),
    source: join(root, target.default.replace('dist', 'src').replace(/\.js$/, '.ts')),
  }));

/** Vite aliases that let tests and stories import the sources by the package's own names. */
export const sourceAliases = entryPoints.map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));
