import { textOf } from '../i18n/text.js';
import { nameOf } from '../state/form-data.js';
import { labelText } from '../validation/messages.js';
import type { Control } from './control.js';
import { describedBy, validityOf } from './field-state.js';
import { mergeProps, propsOf } from './props.js';
import type { Props } from './props.js';

/** HTML has `readonly` for these alone. The others are disabled, and posted by a hidden input. */
export function isTyped({ view: { slot } }: Control): boolean {
  return slot === 'textInput' || slot === 'textarea';
}

export function placeholderOf({ field: { node }, place }: Control): string | undefined {
  const { placeholder } = node.options;
  if (placeholder === undefined) return node.placeholder?.(place.locale);
  return textOf(placeholder, place);
}

/** The props of a native input: the slot's, the kind's, the state's, and then the app's own. */
export function inputProps(control: Control, own?: object, extra?: object): Props {
  const { field, place, state, id, look } = control;
  const { options, attributes, kind } = field.node;
  const typed = isTyped(control);
  const placeholder = placeholderOf(control);
  const canBeRequired = kind !== 'checkboxList' && kind !== 'slider' && kind !== 'color';
  const fallbackName = field.node.label == null && placeholder;
  return mergeProps(
    propsOf(place.theme.slot(control.view.slot, validityOf(state))),
    attributes,
    {
      id,
      name: nameOf(field, place.nameStyle),
      className: options.className,
      placeholder,
      autoComplete: options.autoComplete,
      required: (state.required && canBeRequired) || undefined,
      readOnly: typed ? options.readOnly : undefined,
      'aria-label':
        control.unlabelled && look !== 'list' ? fallbackName || labelText(field, place) : undefined,
      'aria-invalid': state.error ? true : undefined,
      'aria-describedby': describedBy(control),
    },
    options.attributes,
    own,
    extra,
    (state.disabled || (options.readOnly && !typed)) && { disabled: true },
  );
}
