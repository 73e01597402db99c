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

type Marks = Required<Pick<Spelling, 'decimalMark' | 'groupMark'>>;

const knownMarks = new WeakMap<Spelling, Marks>();

/** A page's first `Intl.NumberFormat` costs as much as drawing a form, so English does without. */
function usualMarks(spelling: Spelling): Marks {
  if (spelling.code === 'en') return { decimalMark: '.', groupMark: ',' };
  const parts = formatOf(spelling).formatToParts(1234567.5);
  const markOf = (type: string): string => parts.find((it) => it.type === type)?.value as string;
  return { decimalMark: markOf('decimal'), groupMark: markOf('group') };
}

/** The marks that a locale names, or else those that this runtime has for its language. */
export function marksOf(spelling: Spelling): Marks {
  let marks = knownMarks.get(spelling);
  if (!marks) {
    const usual = usualMarks(spelling);
    const { decimalMark = usual.decimalMark, groupMark = usual.groupMark } = spelling;
    knownMarks.set(spelling, (marks = { decimalMark, groupMark }));
  }
  return marks;
}

function write(value: number | bigint, spelling: Spelling, group: string): string {
  const marks: Partial<Record<string, string>> = { group, decimal: marksOf(spelling).decimalMark };
  const parts = formatOf(spelling).formatToParts(
    typeof value === 'number' ? Math.abs(value) : value,
  );
  return (value < 0 ? '-' : '') + parts.map((part) => marks[part.type] ?? part.value).join('');
}

/** A number as it is typed: every digit, and no grouping that could be misread. */
export function writeNumber(value: number, spelling: Spelling): string {
  const text = String(value);
  // Only `Intl` writes an exponent out.
  if (/[^-.\d]/.test(text)) return write(value, spelling, '');
  return text.replace('.', () => marksOf(spelling).decimalMark);
}

/** A `bigint` must not be negative. */
export function groupNumber(value: number | bigint, spelling: Spelling): string {
  return write(value, spelling, marksOf(spelling).groupMark);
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

/** A value that is no number stays as it is. */
export function showNumber(value: unknown, spelling: Spelling): string {
  return typeof value === 'number' ? writeNumber(value, spelling) : String(value);
}
