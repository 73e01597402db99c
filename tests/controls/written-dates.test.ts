import * as f from 'bootstrap-form-kit';
import * as shipped from 'bootstrap-form-kit/locales';
import { describe, expect, test } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const { inRegion, ...locales } = shipped;
const { ar, cs, de, en, es, fr, ja, nl, pl, uk, zh } = locales;

const date = f.formattedDate('x', 'Day');
const moment = f.formattedDateTime('x', 'Start');

const regional = [
  ...['US', 'GB', 'CA', 'IN', 'AU'].map((region) => inRegion(en, region)),
  ...[inRegion(fr, 'CA'), inRegion(es, 'MX'), inRegion(de, 'AT'), inRegion(zh, 'TW')],
  ...[inRegion(ar, 'EG'), inRegion(ar, 'SY'), inRegion(locales.pt, 'PT')],
];

/** Each month, each weekday, and hours from all over the day. */
const MOMENTS = Array.from({ length: 12 }, (_, at) => Date.UTC(2024, at, 1 + at * 2, at * 2, 30));

describe.each([...Object.values(locales), ...regional])('what Intl writes in $code', (locale) => {
  async function expectRead(control, options, length) {
    const style = { ...options, timeZone: 'UTC' };
    // Plain English is day first, and Intl's is American.
    const format = new Intl.DateTimeFormat(locale === en ? 'en-GB' : locale.code, style);
    const refusal = locale.messages.dateYear.split('{')[0];
    for (const time of MOMENTS) {
      const typed = format.format(time);
      const year = format.formatToParts(time).find(({ type }) => type === 'year').value;
      const read = await outcome(control, typed, locale);
      if (year.length < 4) expect(read.error, typed).toContain(refusal);
      else if (locale === en && /^(0\d|1[0-2])\/(?!\1)/.test(typed)) {
        expect(read.error, typed).toContain('two ways');
      } else expect(read, typed).toBe(new Date(time).toISOString().slice(0, length));
    }
  }

  test.each(['full', 'long', 'medium', 'short'])('in the %s style', async (dateStyle) => {
    await expectRead(date, { dateStyle }, 10);
    await expectRead(moment, { dateStyle, timeStyle: 'short' }, 16);
    await expectRead(moment, { dateStyle, timeStyle: 'medium' }, 16);
    await expectRead(moment, { dateStyle, timeStyle: 'short', hourCycle: 'h12' }, 16);
  });

  test('with a short weekday and month', () =>
    expectRead(date, { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }, 10));

  test.each(['long', 'short'])('for a %s month alone', async (month) => {
    const control = f.formattedDate('x', 'Month', { format: 'LLLL yyyy' });
    const format = new Intl.DateTimeFormat(locale.code, {
      month,
      year: 'numeric',
      timeZone: 'UTC',
    });
    for (const time of MOMENTS) {
      expect(await outcome(control, format.format(time), locale), format.format(time)).toBe(
        `${new Date(time).toISOString().slice(0, 7)}-01`,
      );
    }
  });

  test('with a zone is refused, since the zone would be lost', async () => {
    for (const timeStyle of ['long', 'full']) {
      const style = { dateStyle: 'long', timeStyle, timeZone: 'America/New_York' };
      const typed = new Intl.DateTimeFormat(locale.code, style).format(MOMENTS[8]);
      expect(await outcome(moment, typed, locale), typed).toHaveProperty('error');
    }
  });
});

test.each([
  ['1 de febrero de 2024', '2024-02-01', es],
  ['mar, 5 mar 2024', '2024-03-05', es],
  ['5 de marzo del 2024', '2024-03-05', es],
  ['1 лют. 2024 р.', '2024-02-01', uk],
  ['1 lutego 2024 r.', '2024-02-01', pl],
  ['1er fevrier 2024', '2024-02-01', fr],
  ['1. cervence 2024', '2024-07-01', cs],
  ['Thursday, February 1st, 2024', '2024-02-01', en],
  ['the 3rd of Sept. 2024', '2024-09-03', en],
  ['01-FEB-2024', '2024-02-01', en],
  ['2024 Feb 1', '2024-02-01', en],
  ['1 October 2024', '2024-10-01', de],
  ['2024年2月1日(木)', '2024-02-01', ja],
])('reads %j', async (typed, value, locale) => {
  expect(await outcome(date, typed, locale)).toBe(value);
});

test.each([
  ['1. Februar 2024 um 15:30', '15:30', de],
  ['1.2.2024, 15.30 Uhr', '15:30', de],
  ['1.2.2024 15 Uhr', '15:00', de],
  ['1 février 2024 à 15 h 30', '15:30', fr],
  ['1 février 2024 à 3h', '03:00', fr],
  ['1 februari 2024 om 15.30 uur', '15:30', nl],
  ['2024年2月1日 午後0時5分', '12:05', ja],
  ['Feb 1, 2024 at 3p', '15:00', en],
])('reads %j', async (typed, time, locale) => {
  expect(await outcome(moment, typed, locale)).toBe(`2024-02-01T${time}`);
});

test.each([
  ...['Friday, 1 February 2024', '1 Feb Mar 2024', 'Thu Fri 1 Feb 2024', 'before 1 Feb 2024'],
  ...['Feb 2024', '1-2 Feb 2024', '1 Feb 2024 BC', '1 Ju 2024', '1.123.2024'],
])('refuses %j', async (typed) => {
  expect(await outcome(date, typed)).toHaveProperty('error');
});

test.each(['5 min', '3:30 EST', '12 noon', '10 30'])('%j is no time', async (time) => {
  expect(await outcome(moment, `1.2.2024 ${time}`)).toHaveProperty('error');
});

test('a format with two digits for the year takes them with any separator', async () => {
  const short = (format) => f.formattedDate('x', 'Day', { format });
  expect(await outcome(short('d.M.yy'), '1 Feb 24')).toBe('2024-02-01');
  expect(await outcome(short('yy/MM/dd'), '24-Feb-01')).toBe('2024-02-01');
});

test('a month alone has the name that stands alone', async () => {
  const month = f.formattedDate('x', 'M', { format: 'LLLL yyyy', rules: [f.min('2024-01-01')] });
  expect(await outcome(month, 'leden 2024', cs)).toBe('2024-01-01');
  expect((await outcome(month, 'ledna 2023', cs)).error).toContain('leden 2024');
});

describe('day and month in plain English', () => {
  test.each(['3/4/1990', '03/04/1990', '3-4-1990', '3 4 1990', '٣/٤/١٩٩٠'])(
    '%j has two readings, and each can be typed',
    async (typed) => {
      expect(await outcome(date, typed)).toEqual({
        error: 'This date can be read in two ways. Enter 3 April 1990 or 4 March 1990.',
      });
      expect(await outcome(date, '4 March 1990')).toBe('1990-03-04');
    },
  );

  test('so has a date with a time, also as the page posts it', async () => {
    const posted = { x: '3/4/1990 3pm', __locale: 'en', __dateTimeFormat: 'd.M.yyyy H:mm' };
    expect((await outcomeIn([moment], posted)).error).toContain(
      '3 April 1990 15:00 or 4 March 1990 15:00',
    );
  });

  test.each([
    ['3.4.1990', '1990-04-03', date, en],
    ['3. 4. 1990', '1990-04-03', date, en],
    ['13/4/1990', '1990-04-13', date, en],
    ['4/4/1990', '1990-04-04', date, en],
    ['1990/4/3', '1990-04-03', date, en],
    ['3/4/1990', '1990-04-03', f.formattedDate('x', 'Day', { format: 'd.M.yyyy' }), en],
    ['3/4/1990', '1990-04-03', date, { ...en, dateFormat: 'd/M/yyyy' }],
    ['3/4/1990', '1990-04-03', date, inRegion(en, 'GB')],
    ['3/4/1990', '1990-03-04', date, inRegion(en, 'US')],
    ['3/4/1990', '1990-04-03', date, de],
  ])('%j is %s where the order is known: %#', async (typed, value, control, locale) => {
    expect(await outcome(control, typed, locale)).toBe(value);
  });
});

describe('a year of another calendar', () => {
  const speaking = (code) => ({ ...en, code });

  test.each(['th', 'fa', 'fa-AF', 'ar-SA-u-ca-islamic-umalqura', 'en-u-ca-buddhist'])(
    'is never taken as Gregorian in %s',
    async (code) => {
      for (const dateStyle of ['full', 'long', 'medium', 'short']) {
        const typed = new Intl.DateTimeFormat(code, { dateStyle }).format(MOMENTS[1]);
        for (const control of [date, f.formattedDate('x', 'Day', { format: 'd/M/yy' })]) {
          expect(await outcome(control, typed, speaking(code)), typed).toHaveProperty('error');
        }
      }
      expect(await outcome(date, '1.2.2024', speaking(code))).toBe('2024-02-01');
    },
  );

  test.each([
    ['29.2.2567', speaking('th')],
    ['1/2/2567', inRegion(en, 'TH')],
    ['1402/11/12', speaking('fa')],
    ['۱۴۰۲/۱۱/۱۲', en],
    ['๑.๒.๒๕๖๗', en],
  ])('%j names the cause', async (typed, locale) => {
    expect((await outcome(date, typed, locale)).error).toContain('Gregorian calendar');
  });

  test('is not shown in a message either', async () => {
    const day = f.date('x', 'Day', { rules: [f.min('2024-02-01')] });
    expect((await outcome(day, '2020-01-01', speaking('th'))).error).toContain('2024');
  });
});

test('requests may name any number of languages', async () => {
  for (let count = 0; count < 60; count++) {
    const posted = { x: '1.2.2024', __locale: `de-x-n${count}` };
    expect(await outcomeIn([date], posted)).toBe('2024-02-01');
  }
});
