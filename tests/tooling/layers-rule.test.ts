import { Linter } from 'eslint';
import { join } from 'node:path';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { layersRule } from '../../scripts/lib/layers-rule.js';
import { root } from '../../scripts/lib/project.js';

const config = {
  files: ['**/*.{ts,tsx}'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { layers: layersRule } } },
  rules: { 'project/layers': 'error' },
};

test.each([
  ['rules/a.ts', "import { a } from '../model/a.js'", []],
  ['rules/a.ts', "import type { A } from 'react'", []],
  ['react/parts/a.tsx', "import 'react'; import '../../server/a.js'; <p />", []],
  ['model/a.ts', "import type { A } from '../rules/a.js'", ['order']],
  ['model/a.ts', "type A = import('../rules/a.js').A", ['order']],
  ['model/a.ts', "import '../index.js'", ['order']],
  ['locales/a.ts', "import '../model/a.js'", ['order']],
  ['zod/a.ts', "import('../react/a.js')", ['order']],
  ['index.ts', "export * from './react/index.js'", ['order']],
  ['model/a.ts', "import { type A } from 'react-hook-form'", ['react']],
  ['layout/a.tsx', '<p />', ['react']],
  ['layout/a.tsx', '/** @jsxRuntime classic */\n/** @jsx h */\n<p />', []],
  ['model/a.ts', "import type { A } from '../drawing/a.js'", []],
  ['model/a.ts', "import { a } from '../drawing/a.js'", ['order']],
  ['drawing/a.ts', "import type { A } from '../controls/a/a.js'", ['order']],
  ['react/a.ts', "import { a } from '../controls/a/a.js'", ['order']],
  ['zod/a.ts', "import 'bootstrap-form-kit/react'", ['self']],
  ['helpers/a.ts', '', ['unknown']],
])('src/%s: %s gives %j', (file, code, expected) => {
  const messages = new Linter({ cwd: root }).verify(code, config, join(root, 'src', file));
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
