import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { run } from './commands.js';
import { root } from './project.js';

const FINGERPRINT = '.fingerprint';

/** A hash of all that decides what the compiled files hold. */
function fingerprint() {
  const sources = readdirSync(join(root, 'src'), { recursive: true }).map((it) => join('src', it));
  const hash = createHash('sha256').update(readFileSync(new URL(import.meta.url)));
  for (const file of ['package.json', 'tsconfig.json', ...sources.sort()]) {
    const path = join(root, file);
    if (statSync(path).isFile()) hash.update(`\0${file}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** Whether the checkout's `dist/` was compiled, to the end, from the sources as they are now. */
export function isCompiled() {
  const path = join(root, 'dist', FINGERPRINT);
  return existsSync(path) && readFileSync(path, 'utf8') === fingerprint();
}

/**
 * Converts file by file, so that the entry points share their modules as the ES modules do. The
 * declarations need no change: the `package.json` beside them says which format they describe.
 */
async function addCommonJs(dist) {
  const files = readdirSync(dist, { recursive: true });
  const outdir = join(dist, 'cjs');
  await build({
    entryPoints: files.filter((file) => file.endsWith('.js')).map((file) => join(dist, file)),
    outbase: dist,
    outdir,
    format: 'cjs',
    platform: 'node',
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  });
  for (const file of files.filter((it) => it.endsWith('.d.ts'))) {
    cpSync(join(dist, file), join(outdir, file));
  }
  const scope = { type: 'commonjs', sideEffects: false };
  writeFileSync(join(outdir, 'package.json'), `${JSON.stringify(scope)}\n`);
}

/** Compiles `src/` into the `dist/` of a folder: ES modules, and CommonJS in `dist/cjs/`. */
export async function compilePackage(folder, { check }) {
  const dist = join(folder, 'dist');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const compiledFrom = fingerprint();
  rmSync(dist, { recursive: true, force: true });
  await run(process.execPath, [tsc, '--outDir', dist, '--noCheck', String(!check)]);
  await addCommonJs(dist);
  writeFileSync(join(dist, FINGERPRINT), compiledFrom);
}
