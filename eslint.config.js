import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layersRule } from './scripts/lib/layers-rule.js';

export default defineConfig(
  globalIgnores([
    '**/{dist,build,coverage,storybook-static,.next,.react-router}/',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    // Scripts run in Node, and hand some of their functions to a browser page.
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.{jsx,tsx}', 'src/{react,drawing,controls,layout}/**/*.ts'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { project: { rules: { layers: layersRule } } },
    languageOptions: { parserOptions: { jsxPragma: 'h' } },
    rules: { 'project/layers': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/engines/**/*.{js,jsx}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "MemberExpression[property.name='labels']:not([object.name='issue'])",
          message: "Reading an input's `labels` can crash WebKit later: webkit.org/b/300692.",
        },
      ],
    },
  },
);
