import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, temporaryFolder } from '../lib/commands.js';
import { compilePackage, isCompiled } from '../lib/compile-package.js';
import { manifest, root } from '../lib/project.js';

/** Compiles and packs the library in a folder of its own, so that `dist/` is left alone. */
export async function packSources() {
  const folder = temporaryFolder();
  const { scripts, ...published } = manifest;
  writeFileSync(join(folder, 'package.json'), JSON.stringify(published));
  if (isCompiled()) cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
  else await compilePackage(folder, { check: false });
  await run('npm', ['pack'], folder);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Installs what an example's lock names, and the library, which is in no lock because it changes. */
export async function installExample(folder, tarball) {
  rmSync(join(folder, 'node_modules', manifest.name), { recursive: true, force: true });
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--prefer-offline'];
  await run('npm', ['install', tarball, ...flags, '--no-audit', '--no-fund'], folder);
}
