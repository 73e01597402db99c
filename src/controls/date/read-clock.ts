import { vocabularyOf } from './vocabulary.js';

const HOUR = '(?:h|hs|hod|uhr|uur|u|時|时|点|點)';
const MINUTES = `(?:(?:[:.]| ?${HOUR} ?)(?<minutes>\\d\\d|\\d(?=分))`;
const SECONDS = '(?:(?:[:.]| ?min ?|分)(?<seconds>\\d\\d))?)?';
const ENDING = `(?: ?(?:(?<unit>${HOUR})|min|s|分|秒)\\.?)?`;

/** `15:30`, `15.30 Uhr`, `15 h 30`, `15時30分`, `3 pm`. A word after it may name a part of the day. */
const CLOCK = new RegExp(
  `(?<=[ ,)\\p{L}])(?<hour>\\d\\d?)${MINUTES}${SECONDS}${ENDING}(?<after>[\\p{L}\\p{M}. ]*)$`,
  'u',
);

type Parts = Partial<Record<'hour' | 'minutes' | 'seconds' | 'unit' | 'after', string>>;

function hoursOf(period: string, code: string): readonly number[] | undefined {
  const english = period.replace(/^[ap]$/, '$&m');
  const own = vocabularyOf(code).periods.get(period);
  return own ?? vocabularyOf('en').periods.get(english);
}

/** Chinese and Japanese name the part of the day before the hour. */
function takePeriod(day: string, code: string): [day: string, period: string] {
  const text = day.replace(/[. ]+$/, '');
  const period = [...vocabularyOf(code).periods.keys()].find((name) => text.endsWith(name));
  return period ? [text.slice(0, -period.length), period] : [day, ''];
}

/**
 * Takes a time off the end of a folded text, on either clock. Where the format has twelve hours,
 * an hour that could be two is no time.
 */
export function splitClock(
  text: string,
  twelveHours: boolean,
  code: string,
): [day: string, time: string] | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const { hour: digits, minutes, seconds = '00', unit, after = '' } = match.groups as Parts;
  const start = text.slice(0, match.index);
  const isIso = /\dt$/.test(start);
  const named = after.replace(/[. ]/g, '');
  const [day, before] = /\p{L}[. ]*$/u.test(start) ? takePeriod(start, code) : [start, ''];
  let hour: number | undefined = Number(digits);
  if (named || before) {
    const hours = hour <= 12 && (hour || before) ? hoursOf(named || before, code) : undefined;
    const onDial = hour % 12;
    hour = hours?.find((it) => it % 12 === onDial);
  } else if (!(minutes ?? unit) || (twelveHours && !isIso && hour >= 1 && hour <= 12)) {
    return undefined;
  }
  if (hour === undefined) return undefined;
  const time = [hour, minutes ?? 0, seconds].map((it) => String(it).padStart(2, '0')).join(':');
  return [isIso ? day.slice(0, -1) : day, time];
}
