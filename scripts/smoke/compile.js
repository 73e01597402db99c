import { transformFileAsync } from '@babel/core';
import reactCompiler from 'babel-plugin-react-compiler';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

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
