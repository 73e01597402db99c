import { writeText } from '../model/make-control.js';
import type { RuleSpec } from '../model/rule.js';
import type { CheckDef } from '../model/zod-internals.js';
import { notEquals } from '../rules/equality.js';
import { maxFileSize, mimeType } from '../rules/files.js';
import { length, maxLength, minLength } from '../rules/length.js';
import { max, min, multipleOf } from '../rules/range.js';

const DAY = 86_400_000;

function boundRules(
  rule: typeof min,
  inwards: 1 | -1,
  { value, inclusive }: { value: unknown; inclusive: boolean },
  kind: string | undefined,
): unknown[] {
  const round = inwards > 0 ? Math.ceil : Math.floor;
  const nearest = (limit: number): number =>
    round(limit) + (!inclusive && Number.isInteger(limit) ? inwards : 0);
  // The limit of a `z.date()` may be a number of milliseconds.
  if (value instanceof Date || /date/i.test(kind ?? '')) {
    const unit = kind === 'date' || kind === 'formattedDate' ? DAY : 60_000;
    const text = writeText(new Date(nearest(Number(value) / unit) * unit));
    // No control takes a year beyond four digits.
    return /^\d{4}-/.test(text) ? [rule(`${text.slice(0, 16)}Z`)] : [];
  }
  const limit = Number(value);
  if (kind === 'integer') return [rule(nearest(limit))];
  return inclusive ? [rule(limit)] : [rule(limit), notEquals(limit)];
}

function rulesLike(def: CheckDef, kind: string | undefined): unknown[] {
  switch (def.check) {
    case 'min_length':
      return [minLength(def.minimum)];
    case 'max_length':
      return [maxLength(def.maximum)];
    case 'length_equals':
      return [length(def.length)];
    case 'greater_than':
      return boundRules(min, 1, def, kind);
    case 'less_than':
      return boundRules(max, -1, def, kind);
    case 'multiple_of':
      return [multipleOf(Math.abs(Number(def.value)))];
    case 'max_size':
      return [maxFileSize(def.maximum)];
    case 'mime_type':
      return [mimeType(def.mime)];
    default:
      return [];
  }
}

/** Our own rules that say what a zod check says, for a control of this kind. */
export function rulesFor(def: CheckDef, kind: string | undefined): RuleSpec[] {
  return rulesLike(def, kind) as RuleSpec[];
}
