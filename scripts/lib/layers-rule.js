import { dirname, join, relative, resolve, sep } from 'node:path';
import { manifest, root } from './project.js';

const CORE = [
  'i18n',
  'renderer',
  'model',
  'validation',
  'state',
  'views',
  'rules',
  'controls',
  'layout',
  'server',
];

/** What each folder of `src/`, and its main entry point, may import besides itself. */
const ALLOWED = {
  ...Object.fromEntries(CORE.map((layer, index) => [layer, CORE.slice(0, index)])),
  react: CORE,
  zod: CORE,
  locales: ['i18n'],
  index: CORE,
};

const REACT_PACKAGES = /^(react|react-dom|react-hook-form)(\/|$)/;

function layerOf(path) {
  const [first] = relative(join(root, 'src'), path).split(sep);
  return first.replace(/\.[jt]sx?$/, '');
}

/** An ESLint rule for `src/`: imports go down the layers, and React stays in `react/`. */
export const layersRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unknown: '"{{layer}}" is not a layer. Move this file, or list it in layers-rule.js.',
      order: '"{{layer}}" may not import "{{target}}". It may import: {{allowed}}.',
      react: 'Only src/react may use React at run time. Use `import type` here.',
      self: 'Import the module by its relative path, not through the package name.',
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    const allowed = ALLOWED[layer];
    const report = (node, messageId, data) => context.report({ node, messageId, data });
    if (!allowed) return { Program: (node) => report(node, 'unknown', { layer }) };

    function checkReactUse(node) {
      if (layer !== 'react') report(node, 'react');
    }

    function checkImport(node) {
      const specifier = node.source?.value;
      if (typeof specifier !== 'string') return;
      // `import { type A }` does not count: it leaves an import in the output.
      const typeOnly =
        node.type === 'TSImportType' || (node.importKind ?? node.exportKind) === 'type';

      if (specifier.startsWith('.')) {
        const target = layerOf(resolve(dirname(context.filename), specifier));
        if (target !== layer && !allowed.includes(target)) {
          report(node, 'order', { layer, target, allowed: allowed.join(', ') || 'no other layer' });
        }
      } else if (specifier.split('/')[0] === manifest.name) {
        report(node, 'self');
      } else if (REACT_PACKAGES.test(specifier) && !typeOnly) {
        checkReactUse(node);
      }
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType': checkImport,
      'ExportAllDeclaration, ExportNamedDeclaration': checkImport,
      'JSXElement, JSXFragment': checkReactUse,
    };
  },
};
