import { transformFileAsync } from '@babel/core';
import reactCompiler from 'babel-plugin-react-compiler';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from '../lib/commands.js';
import { manifest } from '../lib/project.js';

/** Checks the app, and all of this library's declarations, with the app's own TypeScript. */
export async function typeCheck(app) {
  try {
    await run(process.execPath, ['node_modules/typescript/bin/tsc', '--pretty', 'false'], app);
  } catch (failure) {
    // Type errors inside other packages are what `skipLibCheck` hides in a real app. Syntax
    // errors (TS1…) are not, and they stop the check early.
    const foreign = new RegExp(`^node_modules/(?!${manifest.name}/dist/).*error TS(?!1\\d{3}:)`);
    const errors = failure.cause.stdout.split(/\n(?=\S)/).filter((error) => !foreign.test(error));
    if (errors.length > 0)
      throw new Error(errors.join('\n') || failure.message, { cause: failure });
  }
}

const withReactCompiler = {
  name: 'react-compiler',
  setup({ onLoad }) {
    onLoad({ filter: /Example\.tsx$/ }, async ({ path }) => {
      const { code } = await transformFileAsync(path, {
        configFile: false,
        babelrc: false,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        plugins: [[reactCompiler, { panicThreshold: 'all_errors' }]],
      });
      assert.match(code, /react\/compiler-runtime/, 'React Compiler skipped the example.');
      return { contents: code, loader: 'tsx' };
    });
  },
};

/** Bundles the app, and returns its files by URL path. */
export async function bundle(app, { production = false, strictMode = false, compiler = false }) {
  const { outputFiles } = await build({
    absWorkingDir: app,
    entryPoints: ['main.tsx'],
    outdir: 'out',
    bundle: true,
    format: 'esm',
    minify: production,
    define: {
      'process.env.NODE_ENV': JSON.stringify(production ? 'production' : 'development'),
      STRICT_MODE: String(strictMode),
    },
    plugins: compiler ? [withReactCompiler] : [],
    write: false,
  });
  return {
    '/index.html': readFileSync(join(app, 'index.html'), 'utf8'),
    ...Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text])),
  };
}
