import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';
import { checkboxView } from './view.js';

interface CheckboxOptions extends ControlOptions<boolean, 'flag'> {
  /** Draws it as a switch. */
  switch?: boolean;
  /**
   * Side by side, lines up with the inputs.
   * @default true
   */
  offset?: boolean;
}

/** Databases and other back ends spell it in all these ways. MySQL's `BIT` is a zero byte. */
const UNTICKED = /^(|0(\.0*)?|f|false|n|no|off|null|\0)$/i;

/** A checkbox or switch. A `required` one must be ticked. */
export function checkbox<
  const Name extends string,
  const Options extends CheckboxOptions = NoOptions,
>(
  name: Name,
  label: Text,
  options?: Exactly<Options, CheckboxOptions>,
): Control<Name, Options, boolean, false> {
  return seal(
    makeControl('checkbox', name, label, options ?? {}, {
      shape: 'flag',
      empty: false,
      attributes: { type: 'checkbox', role: options?.switch ? 'switch' : undefined },
      view: checkboxView,
      read: (ticked: boolean) => (ticked ? { value: true } : {}),
      write: (value) => !UNTICKED.test(writeText(value).trim()),
    }),
  );
}
