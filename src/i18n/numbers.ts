import type { Spelling } from './locale.js';

const formats = new WeakMap<Spelling, Intl.NumberFormat>();

function formatOf(spelling: Spelling): Intl.NumberFormat {
  let format = formats.get(spelling);
  if (!format) {
    // Latin digits, because runtimes disagree on the default ones and hydration would break.
    const options = { numberingSystem: 'latn', maximumSignificantDigits: 21 };
    formats.set(spelling, (format = new Intl.NumberFormat(spelling.code, options)));
  }
  return format;
}

/** The locale's decimal mark or grouping mark. */
export function markOf(type: 'decimal' | 'group', spelling: Spelling): string | undefined {
  const parts = formatOf(spelling).formatToParts(1234567.5);
  return parts.find((part) => part.type === type)?.value;
}

/** A number as it is typed: every digit, and no grouping that could be misread. */
export function writeNumber(value: number, spelling: Spelling): string {
  const parts = formatOf(spelling).formatToParts(Math.abs(value));
  const digits = parts.map((part) => (part.type === 'group' ? '' : part.value)).join('');
  return value < 0 ? `-${digits}` : digits;
}

export function groupNumber(value: number, spelling: Spelling): string {
  return formatOf(spelling).format(value);
}

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Says "2 MB" both for 2,000,000 and for 2 × 1024 × 1024, as the author of either meant. */
export function writeFileSize(bytes: number, { code }: Spelling): string {
  const base = bytes % 1024 === 0 && bytes % 100_000 !== 0 ? 1024 : 1000;
  const power = [1, 2, 3].filter((exponent) => bytes >= base ** exponent).length;
  // Rounded down, so that a file of the size shown is accepted.
  const size = Math.floor((bytes * 100) / base ** power) / 100;
  return new Intl.NumberFormat(code, {
    style: 'unit',
    unit: SIZE_UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    numberingSystem: 'latn',
  }).format(size);
}

/** Databases hand decimals over as strings such as `'1234.500'`, which no locale may regroup. */
export function showNumber(value: unknown, spelling: Spelling): string {
  const text = String(value ?? '');
  const isNumber = typeof value === 'number' || /^-?\d{1,15}(\.\d+)?$/.test(text);
  return isNumber ? writeNumber(Number(value), spelling) : text;
}
