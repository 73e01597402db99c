import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { typeScriptBlocks } from '../../scripts/lib/code-blocks.js';
import { root } from '../../scripts/lib/project.js';
import { poses } from '../../scripts/pictures/poses.js';
import * as controls from '../../src/controls/index.js';

const EXAMPLES = 'stories/guides/examples';

const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder, ending = '') =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const prose = (page) => read(page).replace(/^```[^]*?^```/gm, '');

const guides = filesIn('docs/guides', '.md');
const pages = ['README.md', ...filesIn('docs', '.md'), ...guides];

const links = pages.flatMap((page) =>
  [...prose(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]*)(?:#([^)"]*))?/g)].map(
    ([, path, anchor]) => ({ page, anchor, target: path ? posix.join(page, '..', path) : page }),
  ),
);

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(guides)('%s prints only examples that are run', (page) => {
  const blocks = typeScriptBlocks(read(page));
  expect(blocks).not.toEqual([]);
  for (const { title, code } of blocks) expect(code).toBe(read(`${EXAMPLES}/${title}`));
});

test.each(filesIn(EXAMPLES))('%s is printed as it is', (path) => {
  const blocks = pages.flatMap((page) => typeScriptBlocks(read(page)));
  const printed = blocks.filter(({ title }) => title === posix.basename(path));
  expect(printed.map(({ code }) => code)).toEqual([read(path)]);
});

test('every link leads to a file, and to a heading in it', () => {
  const broken = links.filter(
    ({ target, anchor }) =>
      !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = links.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  expect(pages.filter((page) => !linked.includes(page))).toEqual(['README.md']);
});

test('the pictures that are drawn, stored and shown are the same', () => {
  const drawn = new Set(Object.keys(poses).map((name) => `docs/images/${name}.png`));
  const shown = links.map(({ target }) => target).filter((it) => it.endsWith('.png'));
  expect(new Set(filesIn('docs/images', '.png'))).toEqual(drawn);
  expect(new Set(shown)).toEqual(drawn);
});

test('every kind of control is counted, listed and pictured', () => {
  const kinds = Object.keys(controls);
  const [manual, gallery] = [read('docs/controls.md'), read('scripts/pictures/controls.jsx')];
  expect(read('README.md')).toContain(`${kinds.length} kinds of control`);
  expect(kinds.filter((kind) => !manual.includes(`\n| \`${kind}\``))).toEqual([]);
  expect(kinds.filter((kind) => !gallery.includes(`sample('${kind}'`))).toEqual(['hidden']);
});
