import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { root } from '../scripts/lib/project.js';

const benchDirectory = fileURLToPath(new URL('.', import.meta.url));

/** The library would otherwise find these in the root's node_modules, and its peers here. */
const SHARED_PACKAGES = ['react', 'react-dom', 'react-hook-form', 'zod'];

/** Finds the built library through its own `exports`, as an app would. */
const builtLibrary = {
  name: 'built-library',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^bootstrap-form-kit(\/|$)/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(benchDirectory.slice(0, -1))
        ? resolve(path, { kind, resolveDir: root })
        : undefined,
    );
  },
};

function assertOneCopy(inputs) {
  for (const name of SHARED_PACKAGES) {
    const folder = `node_modules/${name}/`;
    const stray = inputs.find((path) => path.includes(folder) && !path.startsWith(folder));
    if (stray) throw new Error(`The bundle holds a second copy of ${name}: ${stray}`);
  }
}

async function bundle(library, contents, { minify = true, external = [] }) {
  const shared = SHARED_PACKAGES.filter((name) => !external.includes(name));
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: benchDirectory },
    absWorkingDir: benchDirectory,
    // An alias is resolved from the working directory, whoever imports it.
    alias: { ...Object.fromEntries(shared.map((name) => [name, name])), ...library.alias },
    plugins: [builtLibrary],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    metafile: true,
    write: false,
    minify,
    external,
  });
  assertOneCopy(Object.keys(metafile.inputs));
  return outputFiles[0].text;
}

/** The script of a page that has a library's steps in `window.steps`. */
export function bundlePage(library, { minify, scaling } = {}) {
  const contents = `
    import './page/clock.js';
    import { formSteps } from './page/form-steps.js';
    import { createForm } from './forms/${library.id}.jsx';
    window.steps = formSteps(createForm, ${JSON.stringify(library.feedback)});`;
  const withScaling = `${contents}
    import { scalingSteps } from './page/scaling-steps.jsx';
    Object.assign(window.steps, scalingSteps);`;
  return bundle(library, scaling ? withScaling : contents, { minify });
}

/** A library's form alone, minified, without React. */
export function bundleForm(library) {
  const contents = `export { createForm } from './forms/${library.id}.jsx';`;
  return bundle(library, contents, { external: ['react', 'react-dom'] });
}
