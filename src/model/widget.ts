import type { ComponentType, JSXElementConstructor, RefCallback } from 'react';
import type { Item } from './items.js';

/** What a widget is given. */
export interface WidgetProps<Value = unknown> {
  /** The label points here. Put it on the element that takes focus. */
  id: string;
  name: string;
  /** A value of the control's type, or its empty value. */
  value: Value;
  /** Takes the new value, or the text as typed. */
  onChange: (value: Value) => void;
  onBlur: () => void;
  /** For whatever takes focus when the field has an error. */
  ref: RefCallback<{ focus(): void }>;
  disabled: boolean;
  required: boolean;
  invalid: boolean;
  /** For `aria-describedby`. */
  describedBy: string | undefined;
  /** For `aria-labelledby`, which a widget that is not an input needs. */
  labelledBy: string | undefined;
  /** The classes that the built-in input would have. */
  className: string;
  /** The placeholder or prompt, translated. */
  placeholder: string | undefined;
  /** For the `autocomplete` attribute. */
  autoComplete?: string | undefined;
  /** The items of a select or list, translated. */
  items: readonly Item[];
}

/** Fits a widget for any type of value. */
type SomeWidgetProps = Omit<WidgetProps<never>, 'onChange'> & { onChange(value: unknown): void };

/** A component that stands in for an input. See `WidgetProps`. */
export type Widget =
  ComponentType<SomeWidgetProps> | ((props: never) => unknown) | (new (props: never) => unknown);

/** The `value` that a widget's props declare. */
type ValueTakenBy<Component> =
  Component extends JSXElementConstructor<infer Props> ? Props['value' & keyof Props] : never;

type TakesNoString<Value> = [Value] extends [null | undefined]
  ? false
  : string extends Value
    ? false
    : [Extract<Value, string>] extends [never]
      ? true
      : false;

type StringProps = { value?: string | null | undefined };

type TextProps = Omit<SomeWidgetProps, 'value'> & { value: string };

/** The method lets a widget ask for more props than these. */
type WidgetForText =
  | ((props: TextProps) => unknown)
  | { draw(props: StringProps): unknown }['draw']
  | (new (props: never) => { props: StringProps });

/**
 * Refuses a widget that cannot take the string of a text. A widget whose type is a type parameter
 * has to fit both branches, which is why the refusal is no `never`.
 */
export type FitsText<Options> = [
  TakesNoString<ValueTakenBy<Options['widget' & keyof Options]>>,
] extends [false]
  ? unknown
  : WidgetForText;
