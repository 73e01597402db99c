import { marksOf, showNumber } from '../../i18n/numbers.js';
import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { derivationIn, makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';

interface SliderOptions extends ControlOptions<number, 'number'> {
  /**
   * The lowest value, and the default.
   * @default 0
   */
  min?: number;
  /** @default 100 */
  max?: number;
  /** @default 1 */
  step?: number;
}

/** A number chosen by dragging. It is never empty. */
export function slider<const Name extends string, const Options extends SliderOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, SliderOptions>,
): Control<Name, Options, number, never> {
  const given: SliderOptions = options ?? {};
  const { min = 0, max = 100, step = 1 } = given;
  if (!(min < max && step > 0)) {
    throw definitionError(name, 'a slider needs min below max, and a step above 0.');
  }
  const start = derivationIn(given.defaultValue)
    ? min
    : ((given.defaultValue as number | null | undefined) ?? min);

  function nearest(input: string): string {
    const value = input.trim() ? Number(input) : NaN;
    const wanted = Number.isNaN(value) ? Number(start) || min : value;
    const last = Math.floor((max - min) / step + 1e-6);
    const steps = Math.min(Math.max(Math.round((wanted - min) / step), 0), last);
    // Without the noise of binary fractions, as in 0.30000000000000004.
    return String(Number((min + steps * step).toPrecision(15)));
  }

  return seal(
    makeControl('slider', name, label, given, {
      shape: 'text',
      attributes: { type: 'range', min, max, step },
      view: { slot: 'rangeInput', neverRequired: true, hasOneSize: () => true },
      write: (value) => writeText(value ?? start),
      nearest,
      fromText: (text, _, { locale }) => text.replace(marksOf(locale).decimalMark, '.'),
      show: showNumber,
      read(input: string) {
        const value = input.trim() ? Number(input) : start;
        const steps = (value - min) / step;
        const inRange = value >= min && value <= max;
        if (inRange && Math.abs(steps - Math.round(steps)) < 1e-6) return { value };
        return {
          issue: {
            phrase: inRange ? (min % step ? phrases.invalid : phrases.multipleOf) : phrases.between,
            params: (locale) => ({
              min: showNumber(min, locale),
              max: showNumber(max, locale),
              step: showNumber(step, locale),
            }),
          },
        };
      },
    }),
  );
}
