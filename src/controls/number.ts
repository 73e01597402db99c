import type { Spelling } from '../i18n/locale.js';
import { writeNumber } from '../i18n/numbers.js';
import type { Text } from '../i18n/text.js';
import type { Control, Exactly } from '../model/infer.js';
import type { ControlOptions, TypedOptions } from '../model/options.js';
import { fixedLimit, makeControl, writeText } from './make-control.js';
import type { NoOptions } from './make-control.js';
import { readNumber } from './read-number.js';

interface NumberOptions extends ControlOptions<number, 'number'>, TypedOptions {}

type NumberControl<Name extends string, Options> = Control<Name, Options, number, null>;

/** Databases hand decimals over as strings such as `'1234.500'`, which no locale may regroup. */
export function showNumber(value: unknown, spelling: Spelling): string {
  const isNumber = typeof value === 'number' || /^-?\d{1,15}(\.\d+)?$/.test(writeText(value));
  return isNumber ? writeNumber(Number(value), spelling) : writeText(value);
}

function numberControl(
  kind: 'integer' | 'number',
  name: string,
  label: Text,
  options: NumberOptions = {},
): never {
  const keypad = kind === 'integer' ? 'numeric' : 'decimal';
  // The keypads of iOS have no minus.
  const unsigned = (fixedLimit(options, 'min', ['min', 'between']) as number) >= 0;
  return makeControl(kind, name, label, options, {
    shape: 'text',
    localized: true,
    attributes: { type: 'text', inputMode: unsigned ? keypad : 'text' },
    read: (input: string, spelling) => readNumber(input, spelling, kind === 'integer'),
    write: showNumber,
    show: showNumber,
  });
}

/** A whole number, typed as text. Add `min(0)` to get the numeric keypad on a phone. */
export function integer<const Name extends string, const Options extends NumberOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, NumberOptions>,
): NumberControl<Name, Options> {
  return numberControl('integer', name, label, options);
}

/** A number, typed as text with a decimal point or comma and any usual grouping. */
export function number<const Name extends string, const Options extends NumberOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, NumberOptions>,
): NumberControl<Name, Options> {
  return numberControl('number', name, label, options);
}
