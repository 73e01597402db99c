// Lets `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, root } from './lib/project.js';

const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

if (names.some((name) => !existsSync(join(root, 'node_modules', name, 'package.json')))) {
  console.log('Installing the dependencies…');
  // Stories and tests run on the sources, so the build in `prepare` can be skipped.
  execSync('npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund', {
    cwd: root,
    stdio: 'inherit',
  });
}
