import { own } from '../model/data.js';
import type { Data } from '../model/data.js';

// Part of a stored format. A widget has to get back the kind of value that it gave.

const DATE = '~date';
const BIGINT = '~bigint';

/** The holder is asked, because a date is a text by the time that it gets here. */
function tagged(this: Data, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return { [DATE]: value };
  return typeof value === 'bigint' ? { [BIGINT]: `${value}` } : value;
}

function untagged(_: string, value: unknown): unknown {
  const [date, bigint] = [own(value, DATE), own(value, BIGINT)];
  if (date !== undefined) return new Date(`${date as string}`);
  return typeof bigint === 'string' ? BigInt(bigint) : value;
}

export function toDraftJson(value: unknown): string {
  return JSON.stringify(value, tagged);
}

export function fromDraftJson(text: string): unknown {
  return JSON.parse(text, untagged);
}
