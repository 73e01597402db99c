import type { MouseEvent, ReactElement } from 'react';
import type { Text } from '../i18n/text.js';
import type { Breakpoint } from '../renderer/grid.js';
import type { Mode } from '../renderer/settings.js';
import type { Attributes, RendererConfig } from '../renderer/slots.js';
import type { Size } from '../renderer/version.js';
import type { FormNode } from './infer.js';
import type { Condition, Derived, Rule } from './rule.js';
import type { StandardSchema } from './standard-schema.js';
import type { Widget } from './widget.js';

/** How a control or a button looks. */
interface Appearance {
  /** A small or a large control. */
  size?: Size;
  /** Added to the input or button. */
  className?: string;
  /** For the input or button, in React's spelling. */
  attributes?: Attributes;
  /** The mode of this control alone. */
  mode?: Mode;
  /** Renderer config for this control alone. */
  config?: RendererConfig;
}

/** Options of every control. */
export interface ControlOptions<Value, On extends string, Default = Value> extends Appearance {
  /** `true`, a message or a condition. `true` or a message removes `null` from the type. */
  required?: boolean | string | ReactElement | Condition;
  /** Checked in order, on a filled value. The first failure is shown. */
  rules?: readonly Rule<Value, On, string>[];
  /** Runs on a filled value, after the rules. Its output becomes the value. */
  schema?: StandardSchema;
  /**
   * What the field starts with. The form's `defaultValues` win over it.
   * One from `derive` follows other fields until this one is edited.
   */
  defaultValue?: Default | null | Derived<Default | null | undefined>;
  /** Help text under the input. */
  description?: Text;
  /** Shown while the field is marked valid. */
  validFeedback?: Text;
  /** A disabled control is not validated and is left out of the values. */
  disabled?: boolean | Condition;
  /** Cannot be edited, but is validated and submitted. */
  readOnly?: boolean;
  /** Validated, but left out of the values. */
  omitted?: boolean;
  /** Keeps the label for screen readers alone. */
  hideLabel?: boolean;
  /** A component that replaces the input. */
  widget?: Widget;
}

/** Options of the controls that can sit in an input group. */
export interface AddonOptions {
  /** Text, or a `button`, `submit` or `reset`, before the input. */
  prefix?: Text | FormNode;
  /** Text, or a `button`, `submit` or `reset`, after the input. */
  suffix?: Text | FormNode;
}

/** Options of the controls that are typed into. */
export interface TypedOptions extends AddonOptions {
  /** Shown in the input while it is empty. */
  placeholder?: string;
  /** The `autocomplete` attribute, such as `'email'` or `'new-password'`. */
  autoComplete?: string;
}

type Colour =
  'primary' | 'secondary' | 'success' | 'danger' | 'warning' | 'info' | 'light' | 'dark';

/** Options of every button. */
export interface ButtonOptions extends Appearance {
  /** The Bootstrap colour: `'danger'` draws `btn-danger`. */
  variant?: Colour | `outline-${Colour}` | 'link' | (string & {});
  /** `true` or a condition. */
  disabled?: boolean | Condition;
  /**
   * Side by side, lines up with the inputs.
   * @default true
   */
  offset?: boolean;
  onClick?: (event: MouseEvent<HTMLButtonElement>) => void;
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

/** Options of `group`, `step` and `tab`. */
export interface GroupOptions extends BoxOptions {
  /** Help text under the legend. */
  description?: Text;
}

/** Options of `row`. */
export interface RowOptions extends BoxOptions {
  /** Below it the cells stack; with `null` they never do. The renderer's by default. */
  breakpoint?: Breakpoint | null;
}

/** Options of `repeat` and `table`. */
export interface RepeatOptions extends GroupOptions {
  /**
   * The fewest rows, and how many the list starts with.
   * @default 0
   */
  min?: number;
  /** The most rows. */
  max?: number;
  /**
   * The field that identifies a row, so that an edit stays with it when the defaults change.
   * A hidden `id` by default.
   */
  key?: string;
  /** Adds buttons that move a row up and down. */
  sortable?: boolean;
  /** Adds a button that copies a row, without its `key`. */
  duplicable?: boolean;
  /** The text of the button that adds a row. */
  addLabel?: Text;
}
