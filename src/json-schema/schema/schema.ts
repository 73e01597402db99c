import type { Data } from '../../model/data.js';

/** A schema of any draft, in the words of 2020-12. A `$ref` is a part of `allOf`. */
export interface Schema {
  /** As it was written, for its annotations. */
  source: Data;
  type?: string[];
  /** Also stands for `const`. */
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  required?: string[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  /** Also stands for `dependentRequired`. */
  dependentSchemas?: Record<string, Schema>;
  minProperties?: number;
  maxProperties?: number;
  prefixItems?: Schema[];
  items?: Schema;
  uniqueItems?: boolean;
  minItems?: number;
  maxItems?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

/** A schema that the library puts together itself. */
export function made(keywords: Omit<Schema, 'source'>, source: Data = {}): Schema {
  return { ...keywords, source };
}

export const ANYTHING: Schema = { source: {} };

/** The schema `false`. */
export const NOTHING: Schema = { source: {}, not: ANYTHING };

/** The faces of some schemas: each of them, and each that applies along with it. */
export function facesOf(schemas: readonly Schema[]): Schema[] {
  const faces = new Set<Schema>();
  function add(schema: Schema): void {
    if (!faces.has(schema) && faces.add(schema)) schema.allOf?.forEach(add);
  }
  schemas.forEach(add);
  return [...faces];
}

/** What the faces say with one keyword. */
export function all<Keyword extends keyof Schema>(
  faces: readonly Schema[],
  keyword: Keyword,
): NonNullable<Schema[Keyword]>[] {
  return faces.map((face) => face[keyword]).filter((it) => it != null);
}

/** The first face's word on an annotation such as `title`. */
export function annotation(faces: readonly Schema[], keyword: string): unknown {
  return faces.find(({ source }) => source[keyword] !== undefined)?.source[keyword];
}

export function unionsOf(faces: readonly Schema[]): Schema[][] {
  return [...all(faces, 'oneOf'), ...all(faces, 'anyOf')];
}

export function declaredKeys(faces: readonly Schema[]): string[] {
  return all(faces, 'properties').flatMap(Object.keys);
}
