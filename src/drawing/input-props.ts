import { labelText } from '../engine/messages.js';
import { textOf } from '../i18n/text.js';
import { nameOf } from '../mounted/form-data.js';
import type { DrawnControl } from './control.js';
import { describedBy, validityOf } from './display.js';
import { mergeProps, propsOf } from './props.js';
import type { Props } from './props.js';

/** HTML has `readonly` for these alone. The others are disabled, and posted by a hidden input. */
export function isTyped({ view: { slot } }: DrawnControl): boolean {
  return slot === 'textInput' || slot === 'textarea';
}

export function placeholderOf({ field: { node }, place }: DrawnControl): string | undefined {
  const { placeholder } = node.options;
  if (placeholder === undefined) return node.placeholder?.(place.locale);
  return textOf(placeholder, place);
}

/** The props of a native input: the slot's, the kind's, the state's, and then the app's own. */
export function inputProps(control: DrawnControl, own?: object, extra?: object): Props {
  const { field, place, display, id, look } = control;
  const { options, attributes } = field.node;
  const typed = isTyped(control);
  const placeholder = placeholderOf(control);
  const fallbackName = field.node.label == null && placeholder;
  return mergeProps(
    propsOf(place.theme.slot(control.view.slot, validityOf(display))),
    attributes,
    {
      id,
      className: options.className,
      placeholder,
      autoComplete: options.autoComplete,
      required: (display.required && !control.view.neverRequired) || undefined,
      readOnly: typed ? options.readOnly : undefined,
      'aria-label':
        control.unlabelled && look !== 'list' ? fallbackName || labelText(field, place) : undefined,
      'aria-invalid': display.error ? true : undefined,
      'aria-describedby': describedBy(control),
    },
    options.attributes,
    own,
    extra,
    // Under any other name the server would not find it.
    { name: nameOf(field, place.nameStyle) },
    (display.disabled || (options.readOnly && !typed)) && { disabled: true },
  );
}
