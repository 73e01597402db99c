import type { ControlField, Field } from '../engine/field.js';
import type { Scope } from '../engine/scope.js';
import type { Issue } from '../i18n/issue.js';
import type { Text } from '../i18n/text.js';
import type { Data } from '../model/data.js';
import type { FormNode } from '../model/infer.js';
import type { Names } from './names.js';
import type { Checker } from './schema/checker.js';
import type { Schema } from './schema/schema.js';
import type { Kind } from './schema/shape.js';
import type { FieldOptions } from './types.js';

// Throughout, `undefined` stands for a value that is absent.

/**
 * The piece of a form that holds one value of a document. It compares its controls with how it
 * shows the stored value, and gives that value itself for as long as they mean the same.
 */
export interface Part {
  node: FormNode;
  /** Its default. */
  preset?: unknown;
  /** The kind of its control, if it is a single one. */
  control?: string;
  /** The keys that it has fields for, if it is an object. */
  keys?: readonly string[];
  /** Its fields stand right in the level around it, by what its layout calls them. */
  inline?: Record<string, FormNode> | undefined;
  /** What such a part leaves to the level to draw. */
  caption?: [title: Text, description: Text];
  /** Whether its controls suit this kind of value. */
  holds(value: unknown): boolean;
  /** The values of its controls, by their names in the level around it. */
  show(stored: unknown, showing: Showing): Data;
  read(scope: Scope, stored: unknown, reader: Reader): Outcome;
}

export interface Showing {
  /** An absent value shows its default. */
  fills: boolean;
  /** Only what is given is shown, over what the form holds now. */
  over?: { value: unknown } | undefined;
}

/** What the controls of a part say. */
export interface Outcome {
  value: unknown;
  /** The value where it may not be absent. */
  needed: unknown;
  edited: boolean;
  /** Something shows in it, beside unticked boxes. */
  filled: boolean;
  label?: Text;
  field?: Field | undefined;
  /** That of the key, in a row of a map. */
  key?: Outcome;
  children?: Map<string, Outcome>;
  /** The children that may not be absent. */
  requires?(key: string): boolean;
  /** What no document can show: a key that is blank, or comes twice. */
  issues?: [Field | undefined, Issue][] | undefined;
  /** What the form has chosen of a union. */
  blame?(union: Schema[]): Schema | undefined;
  /** The values of the controls that show another value here. */
  replace?(value: unknown): [level: Scope, values: Data];
}

export interface Posted {
  value: unknown;
  /** It is absent or `null` where the record has it, or something around it. */
  isRemoved: boolean;
}

/** One pass over a form, which puts its document together. */
export interface Reader {
  /** The value of a control, or `undefined` if it has none that can be used. */
  pick(field: ControlField): unknown;
  /** Such a control keeps the stored value. Otherwise it is left out. */
  keepsUnread: boolean;
  /** Nobody can edit it now, and it is not posted. */
  isOff(field: Field): boolean;
  /** Tells which fields show at one place. The first pass decides, and later ones follow it. */
  decide<T>(scope: Scope, owner: object, decide: () => T): T;

  fills: boolean;
  /** Nothing is stored: it is a new document, or a new row. */
  isNew: boolean;
  /** The engine took this row for another stored one, and filled its read-only fields from that. */
  isMistaken?: boolean;
  /** What a document that was sent to a server has here. A row of one is its own stored value. */
  posted?: Posted | undefined;
}

/** What the parts of one form share while they are made. */
export interface Builder {
  checker: Checker;
  overrideAt(path: string): FieldOptions | undefined;
  spend(steps: number): void;
  /** A schema that takes nothing has no part. */
  partOf(schemas: readonly Schema[], site: Site): Part | undefined;
}

/** Where a value is. */
export interface Site {
  builder: Builder;
  names: Names;
  name: string;
  /** Its key in `fields`: dotted, with no row numbers. */
  path: string;
  /** The label to use if the schema has no title. */
  label: Text;
  /** It wins over a title that its neighbours have too. */
  ownLabel?: boolean;
  ui: unknown;
  /** `present` is for a value that the object around it requires, which may itself be absent. */
  need: 'always' | 'present' | 'sometimes' | 'never';
  /** Its share of the default of the object around it. */
  initial?: unknown;
  lock: { readOnly?: boolean; disabled?: boolean };
  /** The schemas of each object and list around it. */
  ancestors: readonly (readonly Schema[])[];
  /** How many of it a new document has. */
  copies: number;
  /** It is the document or a row, so an object needs no `nested`, and its keys follow this path. */
  inlineAt?: string;
  /** It is the value in a row of a map, where a blank text is an empty one. */
  isEntry?: boolean;
  /** It stands on the line of a row, where a control needs no label to be seen. */
  isInLine?: boolean;
  placeholder?: Text;
}

/** A site with what its schemas say. */
export interface Subject extends Site {
  kind: Kind;
  faces: Schema[];
  nullable: boolean;
  /** Its default. One that its own schema refuses is passed over. */
  preset: unknown;
  title: string | undefined;
  description: Text;
  hints: Data;
  override: FieldOptions;
  /** It is inside another value of its own schema. */
  isRecursive: boolean;
  /** Names the keys of an object that stands for something else. */
  labelOfKey?(key: string): Text;
  accepts(value: unknown): boolean;
}

/** The site of something inside an object or a list. */
export function inside(
  subject: Subject,
  site: Pick<Site, 'names' | 'name' | 'path' | 'label' | 'ui' | 'need'> & Partial<Site>,
): Site {
  const { builder, lock, copies, ancestors, kind } = subject;
  return Object.assign({ builder, lock, copies, ancestors: [...ancestors, kind.schemas] }, site);
}
