// Writes dist/ and llms.txt. With --quick it checks no types and keeps a dist/ that is up to date:
// that is for `prepare`, which npm runs twice in an install from git.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilePackage, isCompiled } from './lib/compile-package.js';
import { llmsTxt } from './lib/llms-txt.js';
import { manifest, root } from './lib/project.js';

const check = !process.argv.includes('--quick');

try {
  if (check || !isCompiled()) await compilePackage(root, { check });
  writeFileSync(join(root, 'llms.txt'), llmsTxt(root, manifest));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
