import { isObject, own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { isRecord, keysOf, stringOf } from '../json.js';

/** Stands in where a schema has no `$id`. Nothing is ever fetched. */
const NOWHERE = 'schema:/root';

const HOLDS_DATA = /^(enum|const|default|examples)$/;
const HOLDS_SCHEMAS_BY_NAME =
  /^(\$defs|definitions|(patternP|p)roperties|dependen(cies|tSchemas))$/;

function locate(reference: string, base: string): [resource: string, fragment: string] {
  const [address = '', fragment = ''] = reference.split(/#(.*)/s);
  try {
    return [address ? new URL(address, base).href : base, fragment];
  } catch {
    return [address, fragment];
  }
}

function pointedAt(resource: unknown, pointer: string): unknown {
  try {
    return keysOf(pointer).reduce(own, resource);
  } catch {
    return undefined;
  }
}

/** Gives the function that lists the schemas which one part of a schema refers to. */
export function indexReferences(root: unknown): (from: Data) => unknown[] {
  const named = new Map<string, unknown>([[NOWHERE, root]]);
  const bases = new Map<unknown, string>();

  (function visit(schema: unknown, base: string): void {
    if (!isObject(schema)) return;
    const [resource, fragment] = locate(stringOf(schema['$id'] ?? schema['id']) ?? '', base);
    bases.set(schema, resource);
    if (!named.has(resource)) named.set(resource, schema);
    for (const anchor of [fragment, schema['$anchor'], schema['$dynamicAnchor']]) {
      if (stringOf(anchor)) named.set(`${resource}#${anchor}`, schema);
    }
    for (const [keyword, inner] of Object.entries(schema)) {
      if (HOLDS_DATA.test(keyword)) continue;
      const isMap = HOLDS_SCHEMAS_BY_NAME.test(keyword) && isObject(inner);
      for (const it of isMap ? Object.values(inner) : [inner]) visit(it, resource);
    }
  })(root, NOWHERE);

  function resolve(reference: string, from: unknown): unknown {
    const [resource, fragment] = locate(reference, bases.get(from) ?? NOWHERE);
    if (!named.has(resource)) {
      throw new Error(
        `The $ref "${reference}" is remote, and is never fetched. Put that schema into $defs, with its $id.`,
      );
    }
    const target = /^[^/]/.test(fragment)
      ? named.get(`${resource}#${fragment}`)
      : // Generators give every part an id, and still mean the root by "#".
        (pointedAt(named.get(resource), `#${fragment}`) ?? pointedAt(root, `#${fragment}`));
    if (isRecord(target) || typeof target === 'boolean') return target;
    throw new Error(`The $ref "${reference}" leads to no schema. Check its spelling.`);
  }

  /** The root is the outermost resource of every check, so its anchor overrides the others. */
  function resolveDynamic(reference: string, from: Data): unknown {
    const target = resolve(reference, from);
    if (own(target, '$recursiveAnchor') && own(root, '$recursiveAnchor')) return root;
    const anchor = own(target, '$dynamicAnchor');
    const outer = named.get(`${bases.get(root)}#${anchor}`);
    return own(outer, '$dynamicAnchor') ? outer : target;
  }

  return (from) =>
    ['$ref', '$recursiveRef', '$dynamicRef'].flatMap((keyword) => {
      const reference = from[keyword];
      if (typeof reference !== 'string') return [];
      return [(keyword === '$ref' ? resolve : resolveDynamic)(reference, from)];
    });
}
