import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { root } from '../scripts/lib/project.js';

const benchDirectory = fileURLToPath(new URL('.', import.meta.url));

const require = createRequire(import.meta.url);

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

/** Takes React from the page, which has loaded it already. */
const loadedReact = {
  name: 'loaded-react',
  setup({ onResolve, onLoad }) {
    const namespace = 'loaded-react';
    onResolve({ filter: /^react(-dom|\/jsx-runtime)?$/ }, ({ path }) => ({ path, namespace }));
    onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `
        const loaded = window.loadedReact['${path}'].default;
        export default loaded;
        export const { ${Object.keys(require(path))} } = loaded;`,
    }));
  },
};

function assertOneCopy(inputs) {
  for (const name of SHARED_PACKAGES) {
    const folder = `node_modules/${name}/`;
    const stray = inputs.find((path) => path.includes(folder) && !path.startsWith(folder));
    if (stray) throw new Error(`The bundle holds a second copy of ${name}: ${stray}`);
  }
}

async function bundle(contents, { alias, plugins = [], external = [], ...options }) {
  const shared = SHARED_PACKAGES.filter((name) => !external.includes(name));
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: benchDirectory },
    absWorkingDir: benchDirectory,
    // An alias is resolved from the working directory, whoever imports it.
    alias: { ...Object.fromEntries(shared.map((name) => [name, name])), ...alias },
    plugins: [builtLibrary, ...plugins],
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    metafile: true,
    write: false,
    minify: true,
    external,
    ...options,
  });
  assertOneCopy(Object.keys(metafile.inputs));
  return outputFiles[0].text;
}

/**
 * The two scripts of a page: `page`, with React and the steps, and `form`, which a step loads. It
 * holds `forms/<path>.jsx` and its library.
 */
export async function bundleScripts(path, { alias, minify = true } = {}) {
  const [page, form] = await Promise.all([
    bundle(`import './page/main.js';`, { minify }),
    bundle(`import * as form from './forms/${path}.jsx'; window.formModule = form;`, {
      ...{ alias, minify, format: 'iife', plugins: [loadedReact] },
      banner: { js: "'use strict';" },
      footer: { js: '//# sourceURL=form.js' },
    }),
  ]);
  return { page, form };
}

/** A function that renders a library's order page to HTML, here in Node. */
export async function bundleServer({ id, alias }) {
  const contents = `
    import { renderToString } from 'react-dom/server';
    import { createForm } from './forms/order/${id}.jsx';
    import { record } from './forms/order/record.js';
    export const render = () => renderToString(createForm(record, () => {}));`;
  const options = { alias, platform: 'node', format: 'cjs', mainFields: ['module', 'main'] };
  const module = {};
  new Function('module', 'require', await bundle(contents, options))(module, require);
  return module.exports.render;
}

/** A library's text form alone, minified, without React. */
export function bundleForm({ id, alias }) {
  const contents = `export { createForm } from './forms/text/${id}.jsx';`;
  return bundle(contents, { alias, external: ['react', 'react-dom'] });
}
