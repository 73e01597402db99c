import * as phrases from '../../i18n/phrases.js';
import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';

type ColorOptions = ControlOptions<string, 'text'>;

const COLOR = /^#[\da-f]{6}$/;

/** A colour as `'#rrggbb'`, from the browser's picker. It is never empty, and starts black. */
export function color<const Name extends string, const Options extends ColorOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, ColorOptions>,
): Control<Name, Options, string, never> {
  const start = typeof options?.defaultValue === 'string' ? options.defaultValue : '#000000';
  const write = (value: unknown): string =>
    (writeText(value).trim() || start).toLowerCase().replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  return seal(
    makeControl('color', name, label, options ?? {}, {
      shape: 'text',
      attributes: { type: 'color' },
      view: { slot: 'colorInput', neverRequired: true },
      write,
      nearest: (input: string) => (COLOR.test(input) ? input : '#000000'),
      read(input: string) {
        const value = write(input);
        return COLOR.test(value) ? { value } : { issue: { phrase: phrases.color } };
      },
    }),
  );
}
