import type { $ZodType } from 'zod/v4/core';
import type { ControlKind } from '../controls/kind.js';
import type { Text } from '../i18n/text.js';
import type { SharedOptions } from '../model/control-node.js';
import type { FormNode } from '../model/infer.js';
import type { Items } from '../model/items.js';
import type { RepeatOptions } from '../model/options.js';
import type { Condition } from '../model/rule.js';
import type { Conversion } from './dates.js';

/** The piece of a form that holds one schema. */
export interface Part extends Conversion {
  node: FormNode;
  /** The schema refuses it blank. */
  needsInput: boolean;
  /** It starts with ticks or rows, so to leave it blank is an answer. */
  startsFilled: boolean;
  /** Whether nothing was entered into it. */
  isBlank(value: unknown): boolean;
}

/** An entry of `fields`. */
export interface Override extends SharedOptions, RepeatOptions {
  label?: Text;
  kind?: ControlKind;
  items?: Items;
  search?: unknown;
  upload?: unknown;
}

/** Where a schema is. */
export interface Site {
  name: string;
  /** Its key in `fields`: dotted, with no row numbers. */
  path: string;
  /** The label to use if the schema has no title. */
  label: Text;
  /** What `fields` says about a path. */
  overrideAt(path: string): Override;
  ancestors: readonly $ZodType[];
  /** Its share of the default of the object around it. */
  initial?: unknown;
  /** It is in an object that may be left blank, and is required only while this holds. */
  started?: Condition;
}
