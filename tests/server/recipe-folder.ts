import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { typeScriptBlocks } from '../../scripts/lib/code-blocks.js';
import { temporaryFolder } from '../../scripts/lib/commands.js';
import { entryPoints, root } from '../../scripts/lib/project.js';

export const sources = Object.fromEntries(entryPoints.map((it) => [it.specifier, it.source]));

export const recipes = typeScriptBlocks(readFileSync(join(root, 'docs/server.md'), 'utf8')).filter(
  (block) => block.title,
);

/** A new app that has the titled code blocks of the manual as its files, and some more. */
export function recipeFolder(more: Record<string, string> = {}) {
  const folder = temporaryFolder();
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const { title, code } of recipes) writeFileSync(join(folder, title), code);
  for (const [name, code] of Object.entries(more)) writeFileSync(join(folder, name), code);
  return folder;
}

/** Bundles a program that imports the recipes, and gives its path. */
export async function bundle(contents: string, alias = {}) {
  const folder = recipeFolder();
  const outfile = join(folder, 'main.cjs');
  await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    outfile,
    bundle: true,
    platform: 'node',
    alias: { ...sources, ...alias },
  });
  return outfile;
}

/** Starts a server that prints its port. It has a process of its own, so that an exit shows. */
export async function start(path: string) {
  const child = spawn(process.execPath, [path], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  return { port: Number(String(printed)), stop: () => void child.kill() };
}
