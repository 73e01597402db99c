import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { typeScriptBlocks } from '../lib/code-blocks.js';
import { run, temporaryFolder } from '../lib/commands.js';
import { entryPoints, manifest, root } from '../lib/project.js';

const OLDEST_TYPESCRIPT = '5.4.2';

const peers = Object.entries(manifest.peerDependencies);

export const newestVersions = Object.fromEntries(
  [...peers.map(([name]) => name), '@types/react-dom', 'typescript'].map((name) => [
    name,
    manifest.devDependencies[name],
  ]),
);

export const oldestVersions = {
  ...Object.fromEntries(peers.map(([name, range]) => [name, /\d+\.\d+\.\d+/.exec(range)[0]])),
  '@types/react-dom': '18.2.0',
  typescript: OLDEST_TYPESCRIPT,
  // The example is written for Bootstrap 5.
  bootstrap: newestVersions.bootstrap,
};

/** npm installs every dev dependency of a git package to build it, which takes minutes. */
function keepBuildTools(folder) {
  const needed = ['esbuild', 'typescript', ...peers.map(([name]) => name)];
  const devDependencies = Object.fromEntries(
    needed.map((name) => [name, manifest.devDependencies[name]]),
  );
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, devDependencies }));
}

/** A git URL of the working tree as it is now, uncommitted changes included. */
export async function gitUrl() {
  const folder = temporaryFolder();
  const listing = await run('git', ['ls-files', '-z', '-co', '--exclude-standard']);
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  keepBuildTools(folder);
  const author = ['-c', 'user.name=Smoke test', '-c', 'user.email=smoke@example.invalid'];
  await run('git', ['init'], folder);
  await run('git', ['add', '.'], folder);
  await run('git', [...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot'], folder);
  return `git+${pathToFileURL(folder)}`;
}

function readmeExample() {
  const blocks = typeScriptBlocks(readFileSync(join(root, 'README.md'), 'utf8'));
  const example = blocks.find(({ extension }) => extension === 'tsx');
  if (!example) throw new Error('The README has no tsx example.');
  return example.code;
}

/** Makes an app of the README's first example, outside the checkout, and returns its folder. */
export async function installApp(library, versions) {
  const app = temporaryFolder();
  const write = (name, text) => writeFileSync(join(app, name), text);
  const dependencies = { ...versions, [manifest.name]: library };

  cpSync(new URL('app', import.meta.url), app, { recursive: true });
  write('Example.tsx', readmeExample());
  write('package.json', JSON.stringify({ private: true, type: 'module', dependencies }));
  write('entry-points.ts', entryPoints.map(({ specifier }) => `import '${specifier}';\n`).join(''));

  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], app);
  return app;
}
