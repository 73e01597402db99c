// What a plain form costs an app: minified and gzipped, with everything but React.
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { root } from './lib/project.js';

// Just above what it takes, so that it cannot grow unnoticed. docs/performance.md has the target.
const BUDGET = 44_000;

const UNWANTED = {
  'date code': /node_modules\/@?date-fns\//,
  'a locale other than English': /^dist\/locales\//,
  'server code': /^dist\/server\//,
  'the zod entry point': /^dist\/zod\//,
};

const APP = `
  import * as f from 'bootstrap-form-kit';
  import { BootstrapForm } from 'bootstrap-form-kit/react';

  const form = f.defineForm([
    f.text('firstName', 'First name', { required: true, rules: [f.minLength(2)] }),
    f.text('surname', 'Surname', { required: true, rules: [f.minLength(2)] }),
    f.submit('send', 'Send'),
  ]);

  export default () => <BootstrapForm form={form} onSubmit={console.log} />;
`;

const { outputFiles, metafile } = await build({
  stdin: { contents: APP, loader: 'jsx', resolveDir: root },
  absWorkingDir: root,
  bundle: true,
  minify: true,
  format: 'esm',
  jsx: 'automatic',
  external: ['react', 'react-dom'],
  metafile: true,
  write: false,
});

const [{ inputs }] = Object.values(metafile.outputs);
const modules = Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0);
const format = (bytes) => bytes.toLocaleString('en');

function printShares() {
  const shares = new Map();
  for (const [path, { bytesInOutput }] of modules) {
    const part = path.split('/').slice(0, 2).join('/');
    shares.set(part, (shares.get(part) ?? 0) + bytesInOutput);
  }
  for (const [part, bytes] of [...shares].sort(([, a], [, b]) => b - a)) {
    console.log(`${format(bytes).padStart(8)} bytes minified  ${part}`);
  }
}

function fail(reason) {
  console.error(reason);
  process.exitCode = 1;
}

const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
printShares();
console.log(`${format(size).padStart(8)} bytes gzipped, of ${format(BUDGET)} allowed`);

if (size > BUDGET) fail(`The bundle is ${format(size - BUDGET)} bytes over its budget.`);
for (const [what, pattern] of Object.entries(UNWANTED)) {
  const paths = modules.map(([path]) => path).filter((path) => pattern.test(path));
  if (paths.length > 0) fail(`The bundle holds ${what}: ${paths.join(', ')}`);
}
