import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../scripts/lib/project.js';

const PAGE_PATH = join(root, 'docs', 'performance.md');
const CHART_PATH = join(root, 'docs', 'images', 'performance.svg');

function replaceBlock(page, [name, markdown]) {
  const block = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
  if (!block.test(page)) throw new Error(`${PAGE_PATH} has no block <!-- bench:${name} -->.`);
  return page.replace(block, (_, start, end) => [start, markdown, end].join('\n\n'));
}

/** Saves the chart, and puts each of `blocks` between the markers of its name in the docs. */
export async function publish(blocks, chart) {
  await writeFile(CHART_PATH, chart);
  const page = Object.entries(blocks).reduce(replaceBlock, await readFile(PAGE_PATH, 'utf8'));
  const style = { ...(await resolveConfig(PAGE_PATH)), filepath: PAGE_PATH };
  await writeFile(PAGE_PATH, await format(page, style));
}
