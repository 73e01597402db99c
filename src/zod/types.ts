import type { $ZodType, input, output } from 'zod/v4/core';
import type { UploadOption } from '../controls/attachment/uploads.js';
import type { RemoteOptions } from '../controls/combobox/remote.js';
import type { ControlKind } from '../controls/kind.js';
import type { Text } from '../i18n/text.js';
import type { FormNode } from '../model/infer.js';
import type { Items, ItemValue } from '../model/items.js';
import type {
  ControlOptions,
  GroupOptions,
  RepeatOptions,
  TypedOptions,
} from '../model/options.js';
import type { Rule, ValueKind } from '../model/rule.js';
import type { StoredFile } from '../model/stored-file.js';

type Atom = ItemValue | bigint | Date | Blob;

type KeysOf<T> = T extends unknown ? keyof T & string : never;
type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** Drops the index signature of a loose object. */
type NamedKeys<T> = T extends unknown
  ? keyof { [Key in keyof T as string extends Key ? never : Key]: 0 } & string
  : never;

/** What is entered: the input, or the output where the input is unknown, as it is for `coerce`. */
type Entered<In, Out> = unknown extends In
  ? Out
  : In extends Atom | null | undefined
    ? In
    : In extends readonly (infer Element)[]
      ? Entered<Element, Out extends readonly (infer Result)[] ? Result : unknown>[]
      : {
          [Key in keyof In]: Entered<
            In[Key],
            Key extends KeysOf<Out> ? ValueAt<Out, Key> : unknown
          >;
        };

export type EnteredOf<Schema extends $ZodType> = Entered<input<Schema>, output<Schema>>;

export type Draft<T> = unknown extends T
  ? T
  : T extends Atom | null | undefined
    ? T
    : T extends readonly (infer Element)[]
      ? (Draft<Element> | undefined)[]
      : { [Key in keyof T]?: Draft<T[Key]> };

export type Defaults<T> = unknown extends T
  ? T
  : T extends Atom | null | undefined
    ? T
    : T extends readonly (infer Element)[]
      ? readonly Defaults<Element>[]
      : { [Key in keyof T]?: Defaults<T[Key]> | null | undefined };

/** Paths are followed this deep, so that a schema which contains itself has an end. */
type Deeper = [never, 0, 1, 2, 3, 4, 5, 6];

type PathsBelow<T, Depth extends number> = T extends Atom | null | undefined
  ? never
  : T extends readonly (infer Element)[]
    ? `.${number}${'' | PathsBelow<Element, Deeper[Depth]>}`
    : `.${Paths<T, Deeper[Depth]>}`;

export type Paths<T, Depth extends number = 7> = [Depth] extends [never]
  ? never
  : unknown extends T
    ? string
    : { [Key in NamedKeys<T>]: `${Key}${'' | PathsBelow<ValueAt<T, Key>, Depth>}` }[NamedKeys<T>];

/** The options that only some kinds have. */
interface KindOptions extends TypedOptions, Partial<RemoteOptions>, UploadOption {
  items?: Items;
  suggestions?: readonly string[];
  prompt?: string;
  inline?: boolean;
  rows?: number;
  trim?: boolean;
  switch?: boolean;
  offset?: boolean;
  min?: number;
  max?: number;
  step?: number;
  withSeconds?: boolean;
  format?: string;
  picker?: boolean;
  buttonCaption?: Text;
  timeZone?: string;
  currency?: string;
  decimals?: number;
  buttons?: boolean;
  reveal?: boolean;
  counter?: boolean;
}

/** A rule for any one of these kinds of value. */
type RuleFor<Value, On> = On extends string ? Rule<Value, On, string> : never;

interface ControlOverride<Kind, Value, On extends string, Default = Value>
  extends Omit<ControlOptions<Value, On, Default>, 'schema' | 'omitted' | 'rules'>, KindOptions {
  label?: Text;
  /** The control to use instead of the one that the schema suggests. */
  kind?: Kind | 'custom';
  /** Checked before the schema, on the control's value. */
  rules?: readonly RuleFor<Value, On>[];
}

type Choice = 'select' | 'radioList' | 'combobox' | 'hidden';
type DateKind = 'date' | 'dateTime' | 'formattedDate' | 'formattedDateTime';
type TextKind = 'text' | 'password' | 'email' | 'url' | 'tel' | 'search' | 'textarea' | 'color';

type Labelled<Options> = Options & { label?: Text };

type OverrideOf<T> = [T] extends [string]
  ? ControlOverride<
      TextKind | DateKind | 'time' | 'money' | Choice,
      string,
      'text' | 'date' | 'number' | 'choice',
      T
    >
  : [T] extends [number | bigint]
    ? ControlOverride<'integer' | 'number' | 'money' | 'slider' | Choice, number, 'number', T>
    : [T] extends [boolean]
      ? ControlOverride<'checkbox' | Choice, boolean, 'flag'>
      : [T] extends [Date]
        ? ControlOverride<DateKind, string, 'date', Date>
        : [T] extends [Blob]
          ? ControlOverride<'upload' | 'attachment', File, 'file'>
          : [T] extends [readonly (infer Element)[]]
            ? | Labelled<RepeatOptions>
              | ControlOverride<
                  | 'multiSelect'
                  | 'checkboxList'
                  | 'multiCombobox'
                  | 'tags'
                  | 'multiUpload'
                  | 'attachments',
                  Element[],
                  [Element] extends [Blob | StoredFile] ? 'files' : 'list'
                >
            : Labelled<GroupOptions> | ControlOverride<ControlKind, unknown, ValueKind>;

type EntriesBelow<T, Path extends string, Depth extends number> = [T] extends [Atom]
  ? never
  : [T] extends [readonly (infer Element)[]]
    ? [NonNullable<Element>] extends [Atom | readonly unknown[]]
      ? FieldEntries<{ value: Element }, `${Path}.`, Deeper[Depth]>
      : FieldEntries<NonNullable<Element>, `${Path}.`, Deeper[Depth]>
    : FieldEntries<T, `${Path}.`, Deeper[Depth]>;

type FieldEntries<T, Prefix extends string, Depth extends number> = [Depth] extends [never]
  ? never
  : {
      [Key in NamedKeys<T>]:
        | { path: `${Prefix}${Key}`; value: NonNullable<ValueAt<T, Key>> }
        | EntriesBelow<NonNullable<ValueAt<T, Key>>, `${Prefix}${Key}`, Depth>;
    }[NamedKeys<T>];

type FieldsIn<T> = unknown extends T ? { path: string; value: unknown } : FieldEntries<T, '', 7>;

type FieldValue<T, Path> = unknown extends T
  ? unknown
  : ValueAt<Extract<FieldsIn<T>, { path: Path }>, 'value'>;

/** What rules are given. */
type Held<T> = T extends Date ? string : T extends bigint ? number : T;

/** What may be changed about each field, by its dotted path without row numbers. */
export type Fields<T> = {
  [Path in ValueAt<FieldsIn<T>, 'path'> & string]?: OverrideOf<FieldValue<T, Path>> & {
    // Outside the conditional type, where it can type the parameter of a `check`.
    rules?: readonly Rule<Held<FieldValue<T, Path>>, never, string>[];
  };
};

/** A node for each key of the schema. */
export type Controls<T> = Record<unknown extends T ? string : NamedKeys<T>, FormNode<never, never>>;
