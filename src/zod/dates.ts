import { splitIso, splitZone, toUtc } from '../controls/date/calendar.js';
import { writeText } from '../model/make-control.js';

// The browser and the server may be in different zones and must agree, so a moment is in UTC.

/** Turns a control's value into the schema's input, and back. */
export interface Conversion {
  toInput(value: unknown): unknown;
  toControl(input: unknown): unknown;
}

/** A `Date` as a day, which is its midnight in UTC, or as a day and time in UTC. */
export function dateConversion(withTime: boolean): Conversion {
  return {
    toInput(value) {
      // A hidden or text control may hold a whole moment, or no date at all for the schema to refuse.
      const text = String(value);
      const { day, time } = splitIso(text.replace(/Z$/, ''));
      if (!day && !time) return value;
      return text.endsWith('Z') ? new Date(text) : toUtc(text);
    },
    toControl(input) {
      if (!(input instanceof Date) || Number.isNaN(+input)) return input;
      const text = input.toISOString();
      // Any other `Date` is left to the control, which reads its day in local time.
      return withTime || text.endsWith('T00:00:00.000Z') ? text : input;
    },
  };
}

/** An ISO time, or date and time, with the digits that the schema's `precision` asks for. */
export function clockConversion(precision: number | null | undefined, utc: boolean): Conversion {
  return {
    toInput(value) {
      const text = value as string;
      const needsSeconds = (precision ?? (utc ? 0 : -1)) >= 0 && !/:\d\d:/.test(text);
      const fraction = precision && precision > 0 ? `.${'0'.repeat(precision)}` : '';
      return text + (needsSeconds ? ':00' : '') + fraction + (utc ? 'Z' : '');
    },
    toControl(input) {
      if (!utc) return input;
      const [local, offset] = splitZone(writeText(input));
      const moment = offset ? new Date(local.replace(' ', 'T') + offset) : input;
      return (moment instanceof Date && writeText(moment)) || input;
    },
  };
}
