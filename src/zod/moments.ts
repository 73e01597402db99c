import type { Conversion } from './dates.js';
import type { Inspected } from './inspect.js';
import { formatOf } from './kinds.js';

/** A moment with the digits that a schema's `precision` asks for. Below 0 it has no seconds. */
function withPrecision(moment: string, precision: number): string {
  const length = precision < 0 ? 16 : precision ? 20 + precision : 19;
  return `${moment.slice(0, -1).padEnd(length, '0').slice(0, length)}Z`;
}

/** For a control with a `timeZone`, which takes any moment and gives one in UTC. */
export function momentConversion(schema: Inspected, options: object): Conversion | undefined {
  if (!(options as { timeZone?: string }).timeZone) return undefined;
  const precision = formatOf(schema)?.precision;
  return {
    toControl: (input) => input,
    toInput(value) {
      if (schema.def.type === 'date') return new Date(value as string);
      return precision == null ? value : withPrecision(value as string, precision);
    },
  };
}
