import * as controls from '../controls/index.js';
import type { ControlKind } from '../controls/kind.js';
import type { Text } from '../i18n/text.js';
import { own } from '../model/data.js';
import type { FormNode } from '../model/infer.js';
import type { Item } from '../model/items.js';
import type { StandardSchema } from '../model/standard-schema.js';
import { checkDefOf, classOf } from '../model/zod-internals.js';
import type { Check } from '../model/zod-internals.js';
import { checksOf, inspect } from './inspect.js';
import type { Inspected } from './inspect.js';
import { itemsOf } from './items.js';

export type Factory = (name: string, label: Text, options: object) => FormNode;

/** A custom control asks for a schema. Here a rule checks the value, without changing it. */
const AS_IT_IS: StandardSchema = { '~standard': { validate: (value) => ({ value }) } };

const ADAPTED: Partial<Record<ControlKind, Factory>> = {
  hidden: (name, _, options) => controls.hidden(name, options),
  custom: (name, label, options) =>
    (controls.custom as Factory)(name, label, { ...options, schema: AS_IT_IS }),
};

/** The function that makes a kind of control, if there is such a kind. */
export function factoryOf(kind: string): Factory | undefined {
  return (own(ADAPTED, kind) ?? own(controls, kind)) as Factory | undefined;
}

const KIND_OF_FORMAT: Record<string, ControlKind | undefined> = {
  email: 'email',
  url: 'url',
  e164: 'tel',
  date: 'date',
  time: 'time',
  datetime: 'dateTime',
  safeint: 'integer',
  int32: 'integer',
  uint32: 'integer',
};

interface Format {
  format?: string;
  /** The check that asks for it. */
  source: Check;
  protocol?: RegExp;
  precision?: number | null;
  local?: boolean;
}

/** The format of a string or a number, if it is one that has a control of its own. */
export function formatOf({ core }: Inspected): Format | undefined {
  return checksOf(core)
    .map((check) => ({ ...(checkDefOf(check) as Partial<Format>), source: check }))
    .find((def) => KIND_OF_FORMAT[def.format ?? '']);
}

function isFile({ def, core }: Inspected): boolean {
  return def.type === 'file' || (def.type === 'custom' && classOf(core) === File);
}

/** The files in a union, such as one of a file and a stored file. */
export function fileMembersOf({ def }: Inspected): Inspected[] {
  const files = def.type === 'union' ? def.options.map(inspect).filter(isFile) : [];
  // The limits of one do not hold for a file that another accepts.
  return files.length === 1 ? files : [];
}

/** The control for a schema that lists its values. */
export function kindOfChoice({ def, blank }: Inspected, items: Item[]): ControlKind {
  const isFlag = items.every(({ value }) => typeof value === 'boolean');
  if (isFlag && items.some(({ value }) => value)) return 'checkbox';
  return def.type === 'literal' && items.length === 1 && !blank ? 'hidden' : 'select';
}

/** The control that holds a schema's value, if a single one does. */
export function kindOf(schema: Inspected, name: string): ControlKind | undefined {
  const { def } = schema;
  const items = itemsOf(schema);
  if (items?.length) return kindOfChoice(schema, items);
  if (isFile(schema)) return 'upload';
  const { format = '', protocol } = formatOf(schema) ?? {};
  switch (def.type) {
    case 'string':
    case 'template_literal':
      // The url control takes web addresses only.
      if (protocol && !protocol.source.includes('http')) return 'text';
      return (
        KIND_OF_FORMAT[format] ?? (/password(_?confirm\w*)?$/i.test(name) ? 'password' : 'text')
      );
    case 'number':
      return KIND_OF_FORMAT[format] ?? 'number';
    case 'bigint':
      return 'integer';
    case 'date':
      return 'date';
    case 'array': {
      const element = inspect(def.element);
      if (isFile(element)) return 'multiUpload';
      return element.def.type !== 'boolean' && itemsOf(element) ? 'checkboxList' : undefined;
    }
  }
}
