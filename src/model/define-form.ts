import type { ControlField, Field } from '../engine/field.js';
import type { NodeState } from '../engine/node-state.js';
import type { Scope } from '../engine/scope.js';
import type { PickValue } from '../engine/values.js';
import type { Verdict } from '../engine/verdict.js';
import type { Issue } from '../i18n/issue.js';
import { compile } from './compile.js';
import type { Data } from './data.js';
import type { NestedErrors } from './errors.js';
import { unseal } from './infer.js';
import type {
  ChangesOf,
  DefaultsOf,
  DraftOf,
  EntriesOf,
  Erasable,
  Nodes,
  PathsOf,
  RefsOf,
  ValuesOf,
} from './infer.js';
import type { Compiled } from './plan.js';

/** The types that a definition gives. */
export interface FormTypes {
  /** What a valid form submits. */
  values: unknown;
  /** What the form holds while it is filled in. */
  draft: unknown;
  /** What it can be given as defaults. */
  defaults: unknown;
  /** The dotted paths of its fields and buttons. */
  path: string;
  /** What a valid form has changed. Where it is left out, `draft` stands in. */
  changes?: unknown;
}

/** An immutable form definition. Made by `defineForm`. */
export interface Definition<Types extends FormTypes = FormTypes> {
  /** Exists in the types only. */
  readonly '~form': Types;
}

/** The values that a valid form submits: `Values<typeof signUp>`. */
export type Values<Form extends Definition> = Form['~form']['values'];

/** What a valid form has changed, as a JSON merge patch: `Changes<typeof product>`. */
export type Changes<Form extends Definition> = Form['~form'] extends { changes: infer Patch }
  ? Patch
  : Erasable<Form['~form']['draft']>;

type Awaitable<T> = T | Promise<T>;

interface FormOptions<FormValues, Nullable> {
  /** Makes every empty text `null` instead of `''`. */
  nullable?: Nullable;
  /** Checks the whole form once every field has passed. */
  validate?: (values: FormValues) => Awaitable<NestedErrors | undefined | void>;
}

/** An issue at a dotted path; without one it belongs to the whole form. */
export type PathIssue = readonly [path: string | undefined, issue: Issue];

/** Stands between the controls' values and the app's, for a form made from a schema. */
export interface Adapter {
  /** Turns the app's defaults into the controls'. */
  toControls(values: unknown): unknown;
  /** The app's values of a form that may be unfinished. */
  toDraft(root: Scope, pick: PickValue): Data;
  /** What differs between two states of the form, as a JSON merge patch of the app's input. */
  changes(now: Scope, before: Scope): Data;
  /** Turns the app's value for one field into the control's. */
  toControl(field: Field, root: Scope, value: unknown): unknown;
  /** Turns the app's values for the form, or for a path in it, into those of a level's controls. */
  toPatch?(root: Scope, values: unknown, path?: string): [level: Scope, values: Data] | undefined;
  /** Present if a request may hold the app's values, and not input. */
  documents?: {
    /** If a body is such a one: the controls' values, with no default added. */
    show(body: unknown): Data | undefined;
    /** Its state. The controls' values of the record have the last word on what is locked. */
    stateOf(body: unknown, record: unknown): NodeState;
  };
  /** The field for a path in the app's values that the names of the fields do not spell. */
  find?(scope: Scope, path: string): Field | undefined;
  /** Turns the controls' valid values into the app's, or refuses them. */
  finish(values: Data, root: Scope): Promise<{ values: Data } | { issues: PathIssue[] }>;
  /** Has the last word on a control, where the schema's checks need not wait for the others. */
  review?(field: ControlField, verdict: Verdict): Verdict;
  /** What those checks add to a refused submit: the issues that are async or belong to no control. */
  earlyIssues?(root: Scope): Promise<PathIssue[]>;
}

export interface Form extends Compiled, FormOptions<Data, boolean> {
  adapter?: Adapter;
}

/** Hides a form's workings behind its public type, which the caller's signature names. */
export function sealForm<Public extends Definition>(form: Form): Public {
  return Object.freeze(form) as unknown as Public;
}

export function formOf(definition: Definition): Form {
  if (!(definition as Partial<Form> | undefined)?.plan) {
    throw new Error('Expected a form definition. Make one with defineForm().');
  }
  return definition as unknown as Form;
}

type UnknownNames<List extends Nodes> = Exclude<RefsOf<List>, PathsOf<EntriesOf<List>>>;

/**
 * Declares a form. The definition gives the value types, the markup, and the validation in the
 * browser and on the server. It throws on a duplicate, reserved or unknown name.
 */
export function defineForm<const List extends Nodes, const Nullable extends boolean = false>(
  // Checked through `this`, so that the error shows the name and not the type of every node.
  this: NoInfer<
    [UnknownNames<List>] extends [never] ? unknown : `No field is named ${UnknownNames<List>}`
  >,
  nodes: List,
  options?: FormOptions<NoInfer<ValuesOf<EntriesOf<List>, Nullable>>, Nullable>,
): NoInfer<
  Definition<{
    values: ValuesOf<EntriesOf<List>, Nullable>;
    draft: DraftOf<EntriesOf<List>, Nullable>;
    defaults: DefaultsOf<EntriesOf<List>>;
    path: PathsOf<EntriesOf<List>>;
    changes: ChangesOf<EntriesOf<List>, Nullable>;
  }>
> {
  return sealForm({ ...(options as object), ...compile(unseal(nodes)) });
}
