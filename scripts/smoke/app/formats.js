// Both formats load in Node, and a definition from one works in the other.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { name, exports } = require('bootstrap-form-kit/package.json');
const specifiers = Object.keys(exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => name + subpath.slice(1));

// React is CommonJS, so it lands in this cache whichever way it is loaded.
for (const specifier of specifiers.filter((it) => it !== `${name}/react`)) {
  require(specifier);
  await import(specifier);
  assert.ok(!(require.resolve('react') in require.cache), `${specifier} loads React.`);
}

for (const specifier of specifiers) {
  const [required, imported] = [require(specifier), await import(specifier)];
  assert.deepEqual(Object.keys(required).sort(), Object.keys(imported));
  assert.match(require.resolve(specifier), /dist.cjs/);
}

const { createElement } = await import('react');
const { renderToString } = await import('react-dom/server');
const load = (specifier) => import(specifier);

for (const [define, use] of [
  [require, load],
  [load, require],
]) {
  const f = await define(name);
  const form = f.defineForm([
    f.tabs([f.tab('Order', [f.integer('count', 'Count', { rules: [f.max(5)] })])]),
    f.when(f.is('count', 2), [f.combobox('city', 'City', { items: ['Brno'], required: true })]),
  ]);
  const { parseForm } = await use(name);
  const { BootstrapForm } = await use(`${name}/react`);

  const html = renderToString(createElement(BootstrapForm, { form, defaultValues: { count: 2 } }));
  assert.match(html, />Count<[^]*>City</);
  assert.deepEqual((await parseForm(form, { count: '1' })).values, { count: 1 });
  assert.deepEqual(Object.keys((await parseForm(form, { count: '2' })).errors), ['city']);
}
