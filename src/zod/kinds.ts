import { checkbox } from '../controls/checkbox.js';
import { checkboxList, multiSelect, radioList, select } from '../controls/choice.js';
import { color } from '../controls/color.js';
import { custom } from '../controls/custom.js';
import { date, dateTime, time } from '../controls/date.js';
import { formattedDate, formattedDateTime } from '../controls/formatted-date.js';
import { integer, number } from '../controls/number.js';
import { slider } from '../controls/slider.js';
import { email, hidden, password, search, tel, text, textarea, url } from '../controls/text.js';
import { multiUpload, upload } from '../controls/upload.js';
import type { Text } from '../i18n/text.js';
import type { FormNode } from '../model/infer.js';
import type { Item } from '../model/items.js';
import type { ControlKind } from '../model/nodes.js';
import type { StandardSchema } from '../model/standard-schema.js';
import { checksOf, inspect } from './inspect.js';
import type { Inspected } from './inspect.js';
import { itemsOf } from './items.js';

type Factory = (name: string, label: Text, options: never) => FormNode;

/** A custom control asks for a schema. Here a rule checks the value, without changing it. */
const AS_IT_IS: StandardSchema = { '~standard': { validate: (value) => ({ value }) } };

export const FACTORIES: Record<ControlKind, Factory> = {
  text,
  password,
  email,
  url,
  tel,
  search,
  textarea,
  hidden: (name, _, options) => hidden(name, options),
  integer,
  number,
  slider,
  color,
  date,
  time,
  dateTime,
  formattedDate,
  formattedDateTime,
  checkbox,
  select,
  radioList,
  multiSelect,
  checkboxList,
  upload,
  multiUpload,
  custom: (name, label, options: object) =>
    custom(name, label, { ...options, schema: AS_IT_IS } as never),
};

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
  source: object;
  protocol?: RegExp;
  precision?: number | null;
  local?: boolean;
}

/** The format of a string or a number, if it is one that has a control of its own. */
export function formatOf({ core }: Inspected): Format | undefined {
  return checksOf(core)
    .map((check) => ({ ...(check._zod.def as Partial<Format>), source: check }))
    .find((def) => KIND_OF_FORMAT[def.format ?? '']);
}

function isFile({ def, core }: Inspected): boolean {
  return def.type === 'file' || (def.type === 'custom' && core._zod.bag.Class === File);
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
