import { marksOf } from '../../i18n/numbers.js';
import type { Text } from '../../i18n/text.js';
import type { ControlNode } from '../../model/control-node.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { fixedLimit, makeControl } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { AddonOptions, ControlOptions, TypedOptions } from '../../model/options.js';
import { withDecimals } from './fixed-decimals.js';
import { plainNumber, readNumber } from './read-number.js';
import { normaliseNumber, writeStoredNumber } from './stored-number.js';
import { unitsOf } from './units.js';

interface NumberOptions extends ControlOptions<number, 'number'>, TypedOptions {}

interface DecimalOptions extends NumberOptions {
  /** Shows so many decimals, and grouping, once the field is left. More decimals are refused. */
  decimals?: number;
}

type NumberControl<Name extends string, Options> = Control<Name, Options, number, null>;

export function numberControl(
  kind: string,
  name: string,
  label: Text,
  options: AddonOptions & { rules?: unknown } = {},
  isWhole: boolean,
): ControlNode {
  const keypad = isWhole ? 'numeric' : 'decimal';
  // The keypads of iOS have no minus.
  const unsigned = (fixedLimit(options, 'min', ['min', 'between']) as number) >= 0;
  const accepted = plainNumber(isWhole, unitsOf(options));
  return makeControl(kind, name, label, options, {
    shape: 'text',
    gives: 'number',
    localized: {
      // Runtimes differ in what they know of a language, so the code alone would not do.
      spelling: (locale) => ({ code: locale.code, ...marksOf(locale) }),
      normalise: normaliseNumber,
    },
    // Right to left, the minus would move behind the digits.
    attributes: { type: 'text', inputMode: unsigned ? keypad : 'text', dir: 'ltr' },
    read: (input: string, spelling) => readNumber(input, spelling, accepted),
    write: writeStoredNumber,
    show: writeStoredNumber,
  });
}

/** A whole number, typed as text. Add `min(0)` to get the numeric keypad on a phone. */
export function integer<const Name extends string, const Options extends NumberOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, NumberOptions>,
): NumberControl<Name, Options> {
  return seal(numberControl('integer', name, label, options, true));
}

/** A number, typed as text with a decimal point or comma and any usual grouping. */
export function number<const Name extends string, const Options extends DecimalOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, DecimalOptions>,
): NumberControl<Name, Options> {
  const places = options?.decimals;
  const plain = numberControl('number', name, label, options, places === 0);
  if (places === undefined) return seal(plain);
  const units = unitsOf(plain.options);
  return seal(withDecimals(plain, { places, units: () => units }));
}
