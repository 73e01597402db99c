import { dirname, join, relative, resolve, sep } from 'node:path';
import { manifest, root } from './project.js';

const CORE = ['i18n', 'renderer', 'model', 'engine', 'mounted', 'drawing', 'server'];
const LAYERS = [...CORE, 'rules', 'controls', 'layout'];

/** What each folder of `src/`, and its main entry point, may import besides itself. */
const ALLOWED = {
  ...Object.fromEntries(LAYERS.map((layer, index) => [layer, LAYERS.slice(0, index)])),
  react: CORE,
  zod: LAYERS,
  'json-schema': LAYERS,
  locales: ['i18n'],
  index: LAYERS,
};

/** The core names what a node may carry, so its types may point ahead within the core. */
function allowedTypes(layer) {
  if (layer === 'react') return LAYERS;
  return CORE.includes(layer) ? CORE : ALLOWED[layer];
}

const REACT_PACKAGES = /^(react|react-dom|react-hook-form)(\/|$)/;
const OWN_JSX = /@jsxRuntime classic[^]*@jsx h\b/;

function layerOf(path) {
  const [first] = relative(join(root, 'src'), path).split(sep);
  return first.replace(/\.[jt]sx?$/, '');
}

/** An ESLint rule for `src/`: imports go down the layers, and only `react/` imports React. */
export const layersRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      unknown: '"{{layer}}" is not a layer. Move this file, or list it in layers-rule.js.',
      order: '"{{layer}}" may not import "{{target}}". It may import: {{allowed}}.',
      react:
        'Only src/react may import React. Take it from model/borrowed-react, and JSX from drawing/jsx.',
      self: 'Import the module by its relative path, not through the package name.',
    },
  },
  create(context) {
    const layer = layerOf(context.filename);
    const report = (node, messageId, data) => context.report({ node, messageId, data });
    if (!ALLOWED[layer]) return { Program: (node) => report(node, 'unknown', { layer }) };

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
        const allowed = typeOnly ? allowedTypes(layer) : ALLOWED[layer];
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
      'JSXElement, JSXFragment': (node) =>
        OWN_JSX.test(context.sourceCode.text) || checkReactUse(node),
    };
  },
};
