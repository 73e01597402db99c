import type { ComponentType, RefCallback } from 'react';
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
export type Widget = ComponentType<SomeWidgetProps> | ((props: never) => unknown);
