import type { Text } from '../../i18n/text.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import { makeControl } from '../../model/make-control.js';
import type { ControlOptions } from '../../model/options.js';
import type { Derived } from '../../model/rule.js';
import type { StandardSchema } from '../../model/standard-schema.js';
import type { Widget } from '../../model/widget.js';

interface CustomOptions extends ControlOptions<unknown, never> {
  /** The component that edits the value. */
  widget: Widget;
  /** Checks the value, which is posted as JSON and so may be anything on the server. */
  schema: StandardSchema;
}

type InputOf<Options extends CustomOptions> =
  Options['schema'] extends StandardSchema<infer Input> ? Input : unknown;

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return value == null || (Array.isArray(value) && !value.length);
}

/** A control of your own: a `widget` edits the value and a `schema` checks and types it. */
export function custom<const Name extends string, const Options extends CustomOptions>(
  name: Name,
  label: Text,
  options: Exactly<Options, CustomOptions> & {
    defaultValue?: NoInfer<InputOf<Options> | Derived<InputOf<Options> | null | undefined>> | null;
  },
): Control<Name, Options, unknown, null, InputOf<Options>> {
  if (!options?.widget || !options.schema) {
    throw definitionError(name, 'a custom control needs both a widget and a schema.');
  }
  return seal(
    makeControl('custom', name, label, options, {
      shape: 'any',
      view: { slot: 'input', keepsWidget: true },
      read: (value: unknown) => (isEmpty(value) ? {} : { value }),
      write: (value) => value ?? null,
    }),
  );
}
