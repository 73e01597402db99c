import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../lib/commands.js';

const parent = temporaryFolder();

/** A new folder. All of them go when this process exits. */
export function scratchFolder() {
  return mkdtempSync(join(parent, 'run-'));
}
