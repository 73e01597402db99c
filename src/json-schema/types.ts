import type { Text } from '../i18n/text.js';
import type { FormNode, Nodes } from '../model/infer.js';
import type { StaticItems } from '../model/items.js';
import type { ControlOptions, RepeatOptions, TypedOptions } from '../model/options.js';
import type { Rule } from '../model/rule.js';

/** The controls that can stand in for the one which a schema suggests. */
export type FieldKind =
  | 'text'
  | 'textarea'
  | 'password'
  | 'email'
  | 'url'
  | 'tel'
  | 'search'
  | 'color'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'integer'
  | 'number'
  | 'slider'
  | 'checkbox'
  | 'select'
  | 'radioList'
  | 'multiSelect'
  | 'checkboxList'
  | 'combobox'
  | 'multiCombobox'
  | 'hidden'
  | 'custom';

/** An entry of `fields`: the options of a control, a `repeat` or a `group`. */
export interface FieldOptions
  extends
    Omit<ControlOptions<never, never>, 'schema' | 'omitted' | 'rules' | 'defaultValue'>,
    TypedOptions,
    RepeatOptions {
  label?: Text;
  /** The control to use instead of the one that the schema suggests. */
  kind?: FieldKind;
  /** Checked before the schema, on the control's value. */
  rules?: readonly Rule<never, never, string>[];
  /** Stands in for the schema's `default`. */
  defaultValue?: unknown;
  items?: StaticItems;
  prompt?: string;
  inline?: boolean;
  rows?: number;
  /** Removes spaces around a text that was edited. On by default for addresses alone. */
  trim?: boolean;
  switch?: boolean;
  step?: number;
}

/** What `fromJSONSchema` takes beside the schema. */
export interface FromJSONSchemaOptions {
  /** Widgets, order and texts, as react-jsonschema-form takes them. */
  uiSchema?: object | undefined;
  /** Changes the label, kind or options of a field: `{ 'address.note': { kind: 'textarea' } }`. */
  fields?: Readonly<Record<string, FieldOptions | undefined>> | undefined;
  /** Places every control, and the buttons. Without it they follow the schema, above Submit. */
  layout?: ((controls: Record<string, FormNode<never, never>>) => Nodes) | undefined;
}

/** A document whose type is not named. */
export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** A document of which any part may be missing. */
export type Editable<Value> = Value extends readonly (infer Item)[]
  ? readonly Editable<Item>[]
  : Value extends object
    ? { [Key in keyof Value]?: Editable<Value[Key]> | null | undefined }
    : Value;
