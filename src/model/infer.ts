import type { SlotConfig, SlotName } from '../renderer/slots.js';
import { lendReact } from './borrowed-react.js';
import type { DependentItems } from './items.js';
import type { Node } from './nodes.js';
import type { StandardSchema } from './standard-schema.js';

// Each node carries a union of the entries below it. A parent passes the union on, and the values
// are one mapped type over it, so the cost grows with the number of fields, not with the nesting.
// `NoInfer` keeps the surrounding array from widening a node, and keeps our aliases out of an
// app's own declarations, which could not import them.

/** Whether a key is in the values. A button is in none of the types but has a path. */
type Presence = 'always' | 'maybe' | 'never' | 'button';

/** The empty value of a text, which is `''` or `null` as the form says. */
export interface EmptyText {
  '~emptyText': true;
}

export interface Entry {
  name: string;
  presence: Presence;
  /** A control, or a `nested` or `repeat` with entries of its own. */
  holds: 'value' | 'object' | 'rows';
  /** The filled value, or the entries inside. */
  value: unknown;
  empty: unknown;
  required: boolean;
  /** What a default may be. */
  input: unknown;
}

/** A control, a button or a part of the layout. */
export interface FormNode<Entries extends Entry = Entry, Refs extends string = string> {
  /** Exists in the types only. */
  readonly '~types': { entry: Entries; ref: Refs };
}

/** What `isAdmin && f.text(…)` and the like may give in place of a node. */
export type Skipped = false | null | undefined;

export type Nodes = readonly (FormNode | Skipped)[];

/** Hides a node's workings behind its public type, which the caller's signature names. */
export function seal<Public extends FormNode>(node: Node): Public {
  return Object.freeze({ lendReact, ...node }) as unknown as Public;
}

export function unseal(nodes: FormNode | Nodes | Skipped): readonly Node[] {
  return [nodes].flat().filter((node) => node != null && node !== false) as unknown as Node[];
}

type TypesOf<Node> = Extract<Node, FormNode>['~types'];

/** The entries of a node that may be skipped are optional. */
type EntriesIn<Node> = [Node] extends [FormNode]
  ? Node['~types']['entry']
  : Optional<TypesOf<Node>['entry']>;

export type EntriesOf<List extends Nodes> = List extends readonly FormNode[]
  ? List[number]['~types']['entry']
  : Extract<{ [Index in keyof List]: EntriesIn<List[Index]> }[number], Entry>;
export type RefsOf<List extends Nodes> = Literal<TypesOf<List[number]>['ref']>;

/** A name that is only known at run time cannot be checked, and must not swallow the others. */
export type Literal<Name> = Name extends string ? (string extends Name ? never : Name) : never;

/** The names that a rule, a condition, a `ref` or `dependsOn` refers to. */
export type RefsIn<T> = T extends { '~types': { ref: infer Name } }
  ? Literal<Name>
  : T extends { '~ref': infer Name } | { '~dependsOn': infer Name }
    ? Literal<Name>
    : T extends readonly (infer Element)[]
      ? RefsIn<Element>
      : never;

type RefKeys = 'rules' | 'required' | 'disabled' | 'items' | 'prefix' | 'suffix' | 'defaultValue';

export type RefsInOptions<Options> = RefsIn<Options[keyof Options & RefKeys]>;

/** Marks each key of a slot's config, and of its containers, that means nothing. */
type ExactSlot<Slot> = {
  [Key in keyof Slot]: Key extends 'container'
    ? ExactSlot<Slot[Key]>
    : Key extends keyof SlotConfig
      ? unknown
      : never;
};

type ExactConfig<Config> = {
  [Name in keyof Config]: Name extends SlotName ? ExactSlot<Config[Name]> : never;
};

type Checked<Options, Also> = Options & {
  config?: NoInfer<ExactConfig<Options['config' & keyof Options]>>;
} & Also;

/** A key that holds `any` is let through, so that options may be a `Record<string, any>`. */
type UnknownKeys<
  Options,
  Allowed,
  Key = Exclude<keyof Options, keyof Allowed>,
> = Key extends keyof Options
  ? [Options[Key]] extends [{ unknownOption: Key }]
    ? never
    : Key
  : never;

/**
 * Inferred options escape the check for unknown keys. Asking for `Allowed` brings it back, with its
 * "Did you mean", and `unknownOption` refuses a variable, which that check lets pass. `Also` is a
 * further demand; outside, it would make an error message spell out all of `Options`.
 */
export type Exactly<Options, Allowed, Also = unknown> = [UnknownKeys<Options, Allowed>] extends [
  never,
]
  ? Checked<Options, Also>
  : Allowed & { unknownOption: UnknownKeys<Options, Allowed> };

export type PresenceOf<Options> = Options extends { disabled: true } | { omitted: true }
  ? 'never'
  : [Exclude<Options[keyof Options & ('disabled' | 'omitted')], false | undefined>] extends [never]
    ? 'always'
    : 'maybe';

/** The node of a control whose filled value is `Value`, unless its `schema` says otherwise. */
export type Control<Name extends string, Options, Value, Empty, Input = Value> = NoInfer<
  FormNode<
    {
      name: Name;
      presence: PresenceOf<Options>;
      holds: 'value';
      value: Options extends { schema: StandardSchema<unknown, infer Output> } ? Output : Value;
      empty: Empty;
      required: Options extends { required: true | string | { props: unknown } }
        ? Options extends { required: '' }
          ? false
          : true
        : false;
      input: Input;
    },
    RefsInOptions<Options>
  >
>;

/** A part of the layout that passes on the fields inside it. */
export type Layout<List extends Nodes> = NoInfer<FormNode<EntriesOf<List>, RefsOf<List>>>;

/** The node of a `nested` or a `repeat`. It settles the references that its own fields answer. */
export type Container<
  Name extends string,
  Holds extends 'object' | 'rows',
  List extends Nodes,
> = NoInfer<
  FormNode<
    {
      name: Name;
      presence: 'always';
      holds: Holds;
      value: EntriesOf<List>;
      empty: never;
      required: true;
      input: never;
    },
    Exclude<RefsOf<List>, PathsOf<EntriesOf<List>>>
  >
>;

/** The entries of a `when`. */
export type Optional<E extends Entry> = E extends { presence: 'always' }
  ? {
      name: E['name'];
      presence: 'maybe';
      holds: E['holds'];
      value: E['value'];
      empty: E['empty'];
      required: E['required'];
      input: E['input'];
    }
  : E;

export type PathsOf<E> = E extends Entry
  ? E['holds'] extends 'value'
    ? E['name']
    : E['holds'] extends 'object'
      ? E['name'] | `${E['name']}.${PathsOf<E['value']>}`
      : E['name'] | `${E['name']}.${number}.${PathsOf<E['value']>}`
  : never;

type EmptyOf<Empty, Nullable> = Empty extends EmptyText
  ? Nullable extends true
    ? null
    : ''
  : Empty;

type Holding<E extends Entry, Inner> = E['holds'] extends 'rows' ? Inner[] : Inner;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type ValueOf<E extends Entry, Nullable> = 'value' extends E['holds']
  ? E['value'] | (E['required'] extends true ? never : EmptyOf<E['empty'], Nullable>)
  : Holding<E, ValuesOf<E['value'], Nullable>>;

/** What a valid form submits. */
export type ValuesOf<Entries, Nullable> = [Entries] extends [infer All extends Entry]
  ? Flat<
      { [E in All as E['presence'] extends 'always' ? E['name'] : never]: ValueOf<E, Nullable> } & {
        [E in All as 'maybe' extends E['presence'] ? E['name'] : never]?: ValueOf<E, Nullable>;
      }
    >
  : never;

/** What a form holds while it is filled in: any field may be empty or missing. */
export type DraftOf<Entries, Nullable> = [Entries] extends [infer All extends Entry]
  ? {
      [E in All as E['presence'] extends 'button' ? never : E['name']]?: 'value' extends E['holds']
        ? E['value'] | EmptyOf<E['empty'], Nullable>
        : Holding<E, DraftOf<E['value'], Nullable>>;
    }
  : never;

/** What a valid form has changed. A field that a condition may hide may be `null`. */
export type ChangesOf<Entries, Nullable> = [Entries] extends [infer All extends Entry]
  ? {
      [E in All as E['presence'] extends 'button' | 'never' ? never : E['name']]?:
        | (E['holds'] extends 'object' ? ChangesOf<E['value'], Nullable> : ValueOf<E, Nullable>)
        | ('maybe' extends E['presence'] ? null : never);
    }
  : never;

/** Any key of a draft, at any depth, may be `null`. */
export type Erasable<T> = T extends readonly unknown[] | Blob | Date
  ? T
  : T extends object
    ? { [Key in keyof T]: Erasable<T[Key]> | (undefined extends T[Key] ? null : never) }
    : T;

/** What a form can be given. */
export type DefaultsOf<Entries> = [Entries] extends [infer All extends Entry]
  ? {
      [E in All as E['presence'] extends 'button' ? never : E['name']]?:
        | ('value' extends E['holds']
            ? E['input']
            : E['holds'] extends 'rows'
              ? readonly DefaultsOf<E['value']>[]
              : DefaultsOf<E['value']>)
        | null
        | undefined;
    }
  : never;

type ListedValue<Element> = Element extends { items: readonly (infer Inner)[] }
  ? ListedValue<Inner>
  : Element extends { value: infer Value }
    ? Value
    : Element;

/** The keys of a record are strings at run time, even when they are written as numbers. */
type RecordValue<Labels> = {
  [Key in keyof Labels]-?: Labels[Key] extends string | { props: unknown; key: unknown }
    ? `${Key & (string | number)}`
    : RecordValue<Labels[Key]>;
}[keyof Labels];

/** The union of the values of some items. */
export type ItemValueOf<List> =
  List extends DependentItems<infer Inner>
    ? ItemValueOf<Inner>
    : List extends readonly (infer Element)[]
      ? ListedValue<Element>
      : RecordValue<List>;

/** The type at a dotted path. */
export type At<T, Path extends string> = T extends readonly (infer Row)[]
  ? Path extends `${number}.${infer Rest}`
    ? At<Row, Rest>
    : never
  : Path extends keyof T
    ? T[Path]
    : Path extends `${infer Head extends keyof T & string}.${infer Rest}`
      ? At<NonNullable<T[Head]>, Rest> | undefined
      : never;
