import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { run, temporaryFolder } from '../lib/commands.js';

const CONFIGS = {
  // It is Jest's default.
  'babel-jest': { testEnvironment: 'jsdom' },
  'ts-jest': { testEnvironment: 'jsdom', preset: 'ts-jest' },
};

/** Installs Jest and Testing Library beside the tests, without the peers that an app brings. */
export async function installJest() {
  const folder = join(temporaryFolder(), 'jest');
  cpSync(new URL('jest', import.meta.url), folder, { recursive: true });
  const flags = ['--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit'];
  await run('npm', ['ci', ...flags, '--no-fund'], folder);
  return folder;
}

/** Runs the tests inside an app, where they find its library, its React and its TypeScript. */
export async function runJest(installed, app, transformer) {
  const folder = join(app, 'jest');
  const config = JSON.stringify({ ...CONFIGS[transformer], cacheDirectory: join(app, 'cache') });
  renameSync(installed, folder);
  try {
    await run(process.execPath, ['node_modules/jest/bin/jest.js', '--config', config], folder);
  } finally {
    renameSync(folder, installed);
  }
}
