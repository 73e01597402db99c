import type { Issue } from '../i18n/issue.js';
import type { Locale, Spelling } from '../i18n/locale.js';
import type { Text, Translate } from '../i18n/text.js';
import type { Breakpoint, CellWidth } from '../renderer/grid.js';
import type { Mode } from '../renderer/settings.js';
import type { Attributes } from '../renderer/slots.js';
import type { Items, ListedItem } from './items.js';
import type { ButtonOptions, ControlOptions, TypedOptions } from './options.js';
import type { Placed, Position } from './plan.js';
import type { ConditionSpec, RuleSpec } from './rule.js';

/** The name of the function that makes a control. */
export type ControlKind =
  | 'text'
  | 'password'
  | 'email'
  | 'url'
  | 'tel'
  | 'search'
  | 'textarea'
  | 'hidden'
  | 'integer'
  | 'number'
  | 'slider'
  | 'color'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'formattedDate'
  | 'formattedDateTime'
  | 'checkbox'
  | 'select'
  | 'radioList'
  | 'multiSelect'
  | 'checkboxList'
  | 'upload'
  | 'multiUpload'
  | 'custom';

/** What an input holds: a string, a boolean, one key, several keys, files, or a widget's value. */
export type Shape = 'text' | 'flag' | 'choice' | 'choices' | 'files' | 'any';

/** The input of a native date control that is half filled in. Browsers do not tell what it is. */
export const INCOMPLETE = 'incomplete';

/** What some input means. With neither key, it is empty. */
export interface Reading {
  value?: unknown;
  issue?: Issue;
}

/** How one kind of control turns what is typed into a value, and back. */
export interface Behaviour {
  shape: Shape;
  read(input: never, spelling: Spelling, items: readonly ListedItem[]): Reading;
  /** The input that shows a value. It takes anything, and leaves valid input as it is. */
  write(value: unknown, spelling: Spelling): unknown;
  /** The input depends on the locale, so a default is kept as a value until it is drawn. */
  localized?: boolean;
  /** A value as a message or a `plaintext` form shows it. */
  show?(value: unknown, locale: Locale, translate?: Translate): string;
  /** A limit of `min` or `max` in the form of the control's values. */
  limit?(limit: unknown): unknown;
  /** The HTML attributes that follow from the kind and its rules. */
  attributes?: Attributes;
  placeholder?(locale: Locale): string;
  /** A `ControlView`, unless it is drawn as a line of text. */
  view?: object;
}

/** The options of all the kinds together. */
export interface AnyControlOptions extends ControlOptions<never, never, unknown>, TypedOptions {
  nullable?: boolean;
  trim?: boolean;
  rows?: number;
  items?: Items;
  prompt?: string;
  inline?: boolean;
  switch?: boolean;
  offset?: boolean;
  buttonCaption?: Text;
}

/** How the items of a control follow another field. */
export interface Dependence {
  /** The name of that field. */
  source: string;
  itemsFor(value: unknown): readonly ListedItem[];
  /** Clears the choices that are no longer offered, anywhere in a mounted form. */
  dropStale(store: never): void;
}

export interface ControlNode extends Behaviour {
  type: 'control';
  kind: ControlKind;
  name: string;
  label: Text;
  options: AnyControlOptions;
  rules: readonly RuleSpec[];
  /** The value when nothing is filled in. A `nullable` form turns `''` into `null`. */
  empty: '' | null | false | readonly never[];
  /** Absent when the items depend on another field. */
  items?: readonly ListedItem[];
  dependence?: Dependence;
}

export interface ButtonNode {
  type: 'button';
  kind: 'submit' | 'button' | 'reset';
  name: string;
  label: Text;
  options: ButtonOptions & { validate?: boolean | readonly string[] };
}

/** Options of every part of the layout that draws an element. */
export interface BoxOptions {
  /** The mode of everything inside. */
  mode?: Mode;
  /** Added to the element. */
  className?: string;
  /** For the element, in React's spelling. */
  attributes?: Attributes;
}

/** Options of `group` and `step`. */
export interface GroupOptions extends BoxOptions {
  /** Help text under the legend. */
  description?: Text;
}

/** Options of `row`. */
export interface RowOptions extends BoxOptions {
  /** Below it the cells stack; with `null` they never do. The renderer's by default. */
  breakpoint?: Breakpoint | null;
}

/** Options of `repeat`. */
export interface RepeatOptions extends GroupOptions {
  /**
   * The fewest rows, and how many the list starts with.
   * @default 0
   */
  min?: number;
  /** The most rows. */
  max?: number;
  /** Adds buttons that move a row up and down. */
  sortable?: boolean;
  /** The text of the button that adds a row. */
  addLabel?: Text;
}

/** What a `repeat` also has when it stands for an array in a schema. */
interface SchemaArray {
  /** The one field of a row that is a plain value. The path of the row leads to it. */
  valueKey?: string;
  defaultRows?: readonly unknown[];
  messages?: { min?: Text; max?: Text };
}

// A node brings along the code that only its kind needs, so that other forms do not bundle it.
// That code belongs to later layers, whose types stand here as `object` or `never`.

interface Parent<Type> {
  type: Type;
  nodes: readonly Node[];
  /** The component that draws it. */
  view: (props: never) => unknown;
}

/** A node that does more at its place than hold its children. */
interface SelfPlacing {
  place(key: string, position: Position): Placed;
}

export type GroupNode = Parent<'group' | 'step'> & { label: Text; options: GroupOptions };
export type RowNode = Parent<'row'> & { options: RowOptions };
export type CellNode = Parent<'cell'> & { width: CellWidth; options: BoxOptions };
export type ContentNode = Parent<'content'> & { content: Text };
export type NestedNode = Parent<'nested'> & { name: string };

export interface RepeatNode extends Parent<'repeat'>, SchemaArray {
  name: string;
  label: Text;
  options: RepeatOptions;
  /** The `Rows` of the engine. */
  rows: object;
}

export interface WhenNode extends Parent<'when'>, SelfPlacing {
  condition: ConditionSpec;
  otherwise: readonly Node[];
}

/** Which step is open, and those that Back and Next lead to. A form without steps has none. */
export interface Progress {
  open?: number | undefined;
  previous?: number | undefined;
  next?: number | undefined;
}

export interface StepsNode extends Parent<'steps'>, SelfPlacing {
  /** Takes the buttons that follow it out of its siblings. */
  takeActions(placed: Placed, siblings: Placed[]): void;
  /** Where the form of a `Scope` stands. */
  progress(root: never, wanted: number): Progress;
  /** Presses Next in the form of a `Store`. */
  next(store: never): Promise<void>;
}

/** A node with a name, and so with a path. */
export type NamedNode = ControlNode | ButtonNode | NestedNode | RepeatNode;

export type Node =
  | NamedNode
  | GroupNode
  | RowNode
  | CellNode
  | WhenNode
  | StepsNode
  | ContentNode
  | Parent<'buttons'>;

export function isButton(value: unknown): value is ButtonNode {
  return (value as Node | undefined)?.type === 'button' && 'kind' in (value as Node);
}

export function dependenceIn({ node }: { node: Node }): Dependence | undefined {
  return (node as Partial<ControlNode>).dependence;
}

export function isHidden({ node }: { node: Node }): boolean {
  return node.type === 'control' && node.kind === 'hidden';
}

/** The value of a control with nothing filled in, in a form that is `nullable` or not. */
export function emptyValueOf(
  { empty, options }: ControlNode,
  nullable: boolean | undefined,
): unknown {
  if (Array.isArray(empty)) return [];
  return empty === '' && (options.nullable ?? nullable) ? null : empty;
}
