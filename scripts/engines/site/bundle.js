import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { scratchFolder } from '../scratch.js';
import { entryPoints, root } from '../../lib/project.js';

/** From the sources: other checks rebuild dist/, maybe at the same time. */
function bundle(entry, options) {
  return build({
    entryPoints: [join(root, 'scripts/engines/site', entry)],
    alias: Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, source])),
    bundle: true,
    jsx: 'automatic',
    // Only React's development build tells of a hydration that does not match.
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
}

/** The text of client.jsx. */
export async function bundleClient() {
  const { outputFiles } = await bundle('client.jsx', { minify: true, write: false });
  return outputFiles[0].text;
}

/** The exports of library.jsx. */
export async function loadLibrary() {
  const outfile = join(scratchFolder(), 'library.cjs');
  await bundle('library.jsx', { platform: 'node', outfile, sourcemap: 'inline' });
  process.setSourceMapsEnabled(true);
  return createRequire(import.meta.url)(outfile);
}
