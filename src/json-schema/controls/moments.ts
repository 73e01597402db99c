import * as phrases from '../../i18n/phrases.js';
import { INCOMPLETE } from '../../model/control-node.js';
import type { Reading } from '../../model/control-node.js';
import { withFullOffset } from '../schema/formats.js';
import { asText } from '../json.js';
import type { Codec } from './codec.js';
import { verbatim, writePlain } from './text.js';

const MOMENT = /^(.*?)(\.\d+)?(z|[+-]\d\d:\d\d)?$/is;

/** What a picker's text lacks to be a day and a time, and where in those it stands. */
const PICKERS = {
  date: { type: 'date', before: '', after: 'T00:00', from: 0, to: 10 },
  time: { type: 'time', before: '2000-01-02T', after: '', from: 11, to: 19 },
  dateTime: { type: 'datetime-local', before: '', after: '', from: 0, to: 19 },
};

export type MomentKind = keyof typeof PICKERS;

export function isMomentKind(kind: string): kind is MomentKind {
  return Object.hasOwn(PICKERS, kind);
}

/** Browsers differ in whether they give seconds and milliseconds that are zero. */
function withoutZeros(text: string): string {
  return text.replace(/^([\dT-]+:\d\d(:\d\d)??)(:00)?(\.0+)?$/, '$1');
}

function read(text: string): Reading {
  if (text === INCOMPLETE) return { issue: { phrase: phrases.dateIncomplete } };
  return text ? { value: withoutZeros(text) } : {};
}

function minutesOf(zone: string): number {
  return zone.length > 1 ? -Date.parse(`1970-01-01T00:00${zone}`) / 60_000 : 0;
}

/**
 * The browser's picker. A time is shown in UTC, which browser and server agree on, and an edited
 * one returns to the offset that it had.
 */
export function momentCodec(kind: MomentKind): Codec {
  const { type, before, after, from, to } = PICKERS[kind];

  /** Gives `undefined` for a text that no picker holds, such as the 30th of February. */
  function shifted(text: string, minutes: number): string | undefined {
    const time = Date.parse(`${before}${text}${after}Z`);
    const [here, there] = [0, minutes].map(
      (shift) => new Date(time + shift * 60_000).toJSON() ?? '',
    ) as [string, string];
    const isExact = text.length > 4 && here.startsWith(text, from);
    // A picker has the years from 1 to 9999.
    return isExact && /^(?!0000)\d/.test(there) ? there.slice(from, to) : undefined;
  }

  const partsOf = (value: unknown): string[] =>
    MOMENT.exec(withFullOffset(asText(value ?? ''))) as string[];
  const make = verbatim(kind, { read, attributes: { type }, limit: writePlain });

  return {
    make: (name, label, options) =>
      make(name, label, { suffix: after ? undefined : 'UTC', ...options }),
    show(value) {
      const [, local = '', , zone = ''] = partsOf(value);
      return withoutZeros(shifted(local.replace(/[t ]/, 'T'), -minutesOf(zone)) ?? '');
    },
    take(held, start) {
      const [, was = '', fraction = '', zone = 'Z'] = partsOf(start);
      const local = after ? undefined : shifted(held as string, minutesOf(zone));
      if (!local) return held;
      return local + (was.endsWith(local.slice(-3)) ? fraction : '') + zone;
    },
  };
}
