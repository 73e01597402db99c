import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../drawing/control.js';
import type { ControlField } from '../engine/field.js';
import type { Input, Saved } from '../engine/node-state.js';
import type { Scope } from '../engine/scope.js';
import type { Verdict } from '../engine/verdict.js';
import type { Issue } from '../i18n/issue.js';
import type { Locale, Spelling } from '../i18n/locale.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Language, Text, Translate } from '../i18n/text.js';
import type { Editor } from '../mounted/editor.js';
import type { Attributes } from '../renderer/slots.js';
import type { ListedItem } from './items.js';
import type { NamedNode } from './nodes.js';
import type { ControlOptions, TypedOptions } from './options.js';
import type { RuleSpec } from './rule.js';

/** What an input holds: a string, a boolean, one key, several keys, files, or a widget's value. */
export type Shape = 'text' | 'flag' | 'choice' | 'choices' | 'files' | 'any';

/** The input of a native date control that is half filled in. Browsers do not tell what it is. */
export const INCOMPLETE = 'incomplete';

/** What some input means. With neither key, it is empty. */
export interface Reading {
  value?: unknown;
  issue?: Issue;
  /** It is empty, and yet gives this in place of the control's empty value. */
  emptyAs?: '';
  /** The work that will change this reading, such as an upload. No rule runs before it ends. */
  pending?: Verdict['pending'];
}

/** How the items of a control follow another field. */
export interface Dependence {
  /** The name of that field. */
  source: string;
  itemsFor(value: unknown): readonly ListedItem[];
  /** The value that the items of a field follow now. */
  sourceValue(field: ControlField): unknown;
  /** Whether that field has been changed, so that the saved choice belongs to another list. */
  followsEdit(field: ControlField): boolean;
  /** Hidden inputs that post that field while it is disabled. */
  drawSource(control: DrawnControl): ReactNode;
}

/** How the value of a control follows from other fields. */
export interface Derivation {
  /** Their names. */
  names: readonly string[];
  /** It cannot be edited, so neither a default nor a request has a say. */
  always?: boolean;
  /** The input that follows now, unless the field has one of its own. */
  inputOf(field: ControlField): Input | undefined;
  /** Keeps the drawn input up to date. */
  draw(control: Pick<DrawnControl, 'field' | 'place'>): ReactNode;
}

/** What a control has whose text is spelt by the locale. */
export interface Localized {
  /** The parts of the spelling that a server needs to read the text. */
  spelling(locale: Spelling, isStatic: boolean): Partial<Spelling>;
  /** An app's value as input that means the same in every locale, also when taken as typed. */
  normalise(value: unknown): unknown;
}

/**
 * What a control has whose input is more than its element holds: a list of entries, which are
 * values and typed text (`model/entries.ts`), or files and stored files (`model/stored-file.ts`).
 */
export interface Entries {
  /** What two inputs have in common if they mean the same. */
  meaning(input: unknown): unknown;
  /** What it posts under its name. */
  post(field: ControlField): readonly (string | File)[];
}

/** Runs before an edit, and gives the function to run after it. */
export type OnEdit = (editor: Editor, root: Scope) => () => void;

/** How one kind of control turns what is typed into a value, and back, and what else it can do. */
export interface Behaviour {
  shape: Shape;
  /**
   * The value when nothing is filled in. A `nullable` form turns `''` into `null`.
   * @default null
   */
  empty?: '' | null | false | readonly never[];
  /** It is given what `write` gives. */
  read(
    input: unknown,
    spelling: Spelling,
    items: readonly ListedItem[],
    saved?: Saved,
    field?: ControlField,
  ): Reading;
  /** The input that shows a value. It takes anything, and leaves valid input as it is. */
  write(value: unknown, spelling: Spelling): unknown;
  /** The input nearest to an app's that its element can show, so that what is shown is sent. */
  nearest?(input: unknown): unknown;
  /** Present if its input depends on the locale. A default then stays a value until drawn. */
  localized?: Localized;
  /** A value as a message or a `plaintext` form shows it. */
  show?(value: unknown, locale: Locale, translate?: Translate): string;
  /** A limit of `min` or `max` in the form of the control's values. */
  limit?(limit: unknown): unknown;
  /** Its values are numbers, or exact decimals in a string, whatever its kind. */
  gives?: 'number' | 'decimal';
  /** Whether two of its values or limits are in this order, where their text does not tell. */
  inOrder?(low: unknown, high: unknown): boolean;
  /** Present if its values are moments. Gives one as its clock shows it. */
  wallTime?(value: unknown): string;
  /** The control as it is on the page where its input was typed, which a server has to be told. */
  onPage?(this: ControlNode, typedIn: Spelling | undefined): ControlNode;
  /** The input that posted text stands for, given what the page posted beside it. */
  fromPost?(text: string, typedIn: Spelling, field: ControlField, shown: string): unknown;
  /** Its values go round, as a clock does, so a range may end before it starts. */
  cyclic?: boolean;
  /** Its value never appears in a message, in a server's answer or as text on the page. */
  secret?: boolean;
  /** It has nothing to see, and is only posted. */
  invisible?: boolean;
  entries?: Entries;
  /** Present if its reading may be `pending`. */
  waits?: true;
  /** The message of `required`, if that of its shape does not fit. */
  requiredPhrase?: Phrase;
  /** Absent when the items depend on another field. */
  items?: readonly ListedItem[];
  dependence?: Dependence;
  derivation?: Derivation;
  /** The input that pasted text stands for, where that is not the text itself. */
  fromText?(text: string, field: ControlField, language: Language): unknown;
  /** The items that a field has now. */
  listItems?(field: ControlField): readonly ListedItem[];
  /** Runs in a mounted form that holds such a control, at every edit by a person or by code. */
  onEdit?: OnEdit;
  /** The HTML attributes that follow from the kind and its rules. */
  attributes?: Attributes;
  placeholder?(locale: Locale): string;
  /** A line of text by default. */
  view?: ControlView;
}

/** The options that the core reads. A control reads its own others when it is made. */
export interface SharedOptions extends ControlOptions<never, never, unknown>, TypedOptions {
  nullable?: boolean;
  rows?: number;
  prompt?: string;
  offset?: boolean;
}

export interface ControlNode extends Behaviour {
  type: 'control';
  /** The name of the function that made it, by which an app picks its widget. */
  kind: string;
  name: string;
  label: Text;
  options: SharedOptions;
  rules: readonly RuleSpec[];
}

/** The value of a control with nothing filled in, in a form that is `nullable` or not. */
export function emptyValueOf(
  { empty = null, options }: ControlNode,
  nullable: boolean | undefined,
): unknown {
  if (Array.isArray(empty)) return [];
  return empty === '' && (options.nullable ?? nullable) ? null : empty;
}

export function holdsList({ empty }: ControlNode): boolean {
  return Array.isArray(empty);
}

/** Whether it is a control that nobody may edit, whatever the other fields hold. */
export function isFixed(node: NamedNode): node is ControlNode {
  return node.type === 'control' && (!!node.options.readOnly || node.options.disabled === true);
}
