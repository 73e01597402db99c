// What the library costs an app: minified and gzipped, with everything but React.
import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { root } from './lib/project.js';

const PARTS = {
  dates: /node_modules\/@?date-fns\//,
  locales: /^dist\/locales\//,
  'the server': /^dist\/server\//,
  'the zod entry point': /^dist\/zod\//,
  'JSON Schema': /^dist\/json-schema\/|node_modules\/@cfworker\//,
  choices: /^dist\/controls\/choice\//,
  uploads: /^dist\/controls\/upload\//,
  comboboxes: /^dist\/(controls\/(combobox|tags)\/|renderer\/features\/combobox)/,
  attachments: /^dist\/(controls\/attachment\/|renderer\/features\/attachment)/,
  rows: /^dist\/layout\/repeat\//,
  steps: /^dist\/layout\/steps\//,
  layout: /^dist\/layout\/(group|grid|when)\//,
  React: /^dist\/react\/|node_modules\/react-hook-form\//,
};

const PLAIN = `f.defineForm([
  f.text('firstName', 'First name', { required: true, rules: [f.minLength(2)] }),
  f.text('surname', 'Surname', { required: true, rules: [f.minLength(2)] }),
  f.submit('send', 'Send'),
])`;

const SIGN_UP = `f.defineForm([
  f.group('Personal data', [
    f.row([f.cell(6, f.text('firstName', 'First name')), f.cell(6, f.text('surname', 'Surname'))]),
    f.email('email', 'E-mail', { required: true }),
    f.integer('age', 'Age', { rules: [f.between(18, 120)] }),
  ]),
  f.checkbox('ship', 'Ship to an address'),
  f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
  f.submit('send', 'Sign up'),
])`;

/** The plain form with one more control. Its budget is for what that adds. */
function plainWith(name, control, budget, parts) {
  const uses = `react.BootstrapForm, ${PLAIN.replace('[', `[${control},`)}`;
  return { name: `what ${name} adds`, uses, budget, parts: [...parts, 'React'], isAdded: true };
}

const PICKING = ['comboboxes', 'choices'];

// A budget keeps an app from growing unnoticed.
// An app has to hold the parts that it lists, and no other.
const APPS = [
  { name: 'a plain form', uses: `react.BootstrapForm, ${PLAIN}`, budget: 45_000, parts: ['React'] },
  {
    name: 'a sign-up form',
    uses: `react.BootstrapForm, ${SIGN_UP}`,
    budget: 50_000,
    parts: ['layout', 'React'],
  },
  {
    name: 'the same on a server',
    uses: `f.parseRequest, ${SIGN_UP}`,
    budget: 29_000,
    parts: ['the server', 'layout'],
  },
  {
    name: 'a formatted date',
    uses: `react.BootstrapForm, f.defineForm([f.formattedDate('day', 'Day')])`,
    budget: 61_000,
    parts: ['dates', 'React'],
  },
  plainWith('a combobox', `f.combobox('a', 'A', { items: ['a'] })`, 6000, PICKING),
  plainWith('a multiCombobox', `f.multiCombobox('a', 'A', { items: ['a'] })`, 6900, PICKING),
  plainWith('a list of tags', `f.tags('a', 'A')`, 6000, ['comboboxes']),
  plainWith('an attachment', `f.attachment('a', 'A')`, 5000, ['attachments', 'uploads']),
  {
    name: 'a form from a JSON Schema',
    uses: 'react.BootstrapForm, fromJSONSchema',
    budget: 91_500,
    parts: ['JSON Schema', ...PICKING, 'rows', 'layout', 'React'],
  },
  {
    name: 'every export of the main and React entry points',
    uses: 'f, react',
    budget: 120_000,
    parts: [
      'dates',
      'the server',
      'choices',
      'uploads',
      'comboboxes',
      'attachments',
      'rows',
      'steps',
      'layout',
      'React',
    ],
  },
];

async function measure(uses) {
  const contents = `
    import * as f from 'bootstrap-form-kit';
    import * as react from 'bootstrap-form-kit/react';
    import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
    export default [${uses}];`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    size: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0),
  };
}

const format = (bytes) => bytes.toLocaleString('en');

function printShares(modules) {
  const shares = new Map();
  for (const [path, { bytesInOutput }] of modules) {
    const folder = path.split('/').slice(0, 2).join('/');
    shares.set(folder, (shares.get(folder) ?? 0) + bytesInOutput);
  }
  for (const [folder, bytes] of [...shares].sort(([, a], [, b]) => b - a)) {
    console.log(`${format(bytes).padStart(8)} bytes minified  ${folder}`);
  }
}

function fail(reason) {
  console.error(`  ${reason}`);
  process.exitCode = 1;
}

const plain = await measure(APPS[0].uses);

for (const { name, uses, budget, parts, isAdded } of APPS) {
  const { size: whole, modules } = await measure(uses);
  const size = isAdded ? whole - plain.size : whole;
  console.log(`${format(size).padStart(8)} bytes gzipped, of ${format(budget)} allowed: ${name}`);
  if (size > budget) {
    fail(`It is ${format(size - budget)} bytes over its budget.`);
    printShares(modules);
  }
  for (const [part, pattern] of Object.entries(PARTS)) {
    const paths = modules.map(([path]) => path).filter((path) => pattern.test(path));
    if (!parts.includes(part) && paths.length)
      fail(`It holds code for ${part}: ${paths.join(', ')}`);
    if (parts.includes(part) && !paths.length) fail(`No module matches the pattern for ${part}.`);
  }
}
