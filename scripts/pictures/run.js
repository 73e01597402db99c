// Draws the manual's pictures into docs/images: npm run pictures -- [name]...
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import UPNG from 'upng-js';
import { launchBrowser } from '../lib/browser.js';
import { entryPoints, root } from '../lib/project.js';
import { poses } from './poses.js';

// The pictures go into the package. A palette makes them much smaller.
const COLOURS = 96;

// No server stands behind it: the page is answered from memory.
const ORIGIN = 'http://127.0.0.1';

async function buildPage() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'scripts/pictures/scenes.jsx')],
    alias: Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, source])),
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: 'unwritten',
    write: false,
  });
  const text = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return `<!doctype html><html lang="en"><meta charset="utf-8">
    <style>${text('.css')} main { padding: 16px } body { font-family: Arial, sans-serif }</style>
    <main></main><script type="module">${text('.js')}</script>`;
}

function withPalette(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS));
}

async function draw(page, name) {
  // A low window, so that the full-page picture ends where the scene does.
  const { width = 600, height = 60, act } = poses[name];
  await page.setViewportSize({ width, height });
  await page.goto(`${ORIGIN}/${name}`);
  await page.locator('main :is(form, button)').first().waitFor();
  await act?.(page);
  await page.mouse.move(0, 0);
  const png = withPalette(await page.screenshot({ fullPage: true, animations: 'disabled' }));
  writeFileSync(join(root, 'docs/images', `${name}.png`), png);
  console.log(`${name}.png: ${Math.round(png.length / 1000)} kB`);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(poses);
const unknown = names.find((name) => !Object.hasOwn(poses, name));
if (unknown)
  throw new Error(`No picture is called "${unknown}": ${Object.keys(poses).join(', ')}.`);

const body = await buildPage();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  page.on('dialog', (dialog) => dialog.accept());
  await page.route(`${ORIGIN}/*`, (route) => route.fulfill({ contentType: 'text/html', body }));
  for (const name of names) await draw(page, name);
} finally {
  await browser.close();
}
