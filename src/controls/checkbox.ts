import type { Text } from '../i18n/text.js';
import type { Control, Exactly } from '../model/infer.js';
import type { ControlOptions } from '../model/options.js';
import { checkboxView } from '../views/checkbox.js';
import { makeControl, writeText } from './make-control.js';
import type { NoOptions } from './make-control.js';

interface CheckboxOptions extends ControlOptions<boolean, 'flag'> {
  /** Draws it as a switch. */
  switch?: boolean;
  /**
   * Side by side, lines up with the inputs.
   * @default true
   */
  offset?: boolean;
}

/** A checkbox or switch. A `required` one must be ticked. */
export function checkbox<
  const Name extends string,
  const Options extends CheckboxOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, CheckboxOptions>,
): Control<Name, Options, boolean, false> {
  return makeControl('checkbox', name, label, options ?? {}, {
    shape: 'flag',
    empty: false,
    attributes: { type: 'checkbox', role: options?.switch ? 'switch' : undefined },
    view: checkboxView,
    read: (ticked: boolean) => (ticked ? { value: true } : {}),
    // Databases and other back ends spell "not ticked" in all these ways.
    write: (value) => !/^(|0|false|off|no)$/i.test(writeText(value)),
  });
}
