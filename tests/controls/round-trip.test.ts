import * as f from 'bootstrap-form-kit';
import * as shipped from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { outcome } from '../support/outcome';

const seed = 2024;
const locales = Object.values(shipped).filter((it) => 'code' in it);

/** Draws defaults as a page would, and posts every input of it to a server that speaks English. */
async function readBack(nodes: unknown[], defaultValues: object, locale: f.Locale) {
  const form = f.defineForm(nodes as never);
  const html = renderToStaticMarkup(createElement(BootstrapForm, { form, defaultValues, locale }));
  const data = new URLSearchParams();
  for (const [input] of html.matchAll(/<input [^>]*>/g)) {
    const [name, value] = ['name', 'value'].map((it) => input.split(` ${it}="`)[1]?.split('"')[0]);
    if (name) data.append(name, value ?? '');
  }
  const result = await f.parseForm(form, data);
  return result.ok ? result.values : result;
}

describe.each(locales)('in $code', (locale) => {
  const decimals = fc.integer({ min: -9_999_999, max: 9_999_999 }).map((it) => it / 1000);

  test('a number reads back the same', () => {
    const nodes = [f.number('any', 'Any'), f.number('short', 'Short'), f.integer('whole', 'Whole')];
    const values = fc.record({
      any: fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => it + 0),
      short: decimals,
      whole: fc.maxSafeInteger(),
    });
    return fc.assert(
      fc.asyncProperty(values, async (given) => {
        expect(await readBack(nodes, given, locale)).toEqual(given);
      }),
      { seed, numRuns: 25 },
    );
  });

  test('a number as Intl writes it is read rightly', () => {
    const formats = ['latn', 'arab', 'fullwide'].map(
      (numberingSystem) => new Intl.NumberFormat(locale.code, { numberingSystem }),
    );
    return fc.assert(
      fc.asyncProperty(decimals, fc.constantFrom(...formats), async (value, format) => {
        expect(await outcome(f.number('x', 'Amount'), format.format(value), locale)).toBe(value);
      }),
      { seed, numRuns: 50 },
    );
  });
});

const moments = fc
  .date({ min: new Date('1000-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 16));

/** Skipped hours in Prague, New York and São Paulo, and the day that Samoa left out. */
const GAPS = ['2024-03-31T02:30', '2024-03-10T02:30', '2018-11-04T00:00', '2011-12-30T12:00'];

const ZONES = {
  'Europe/Prague': -60,
  'America/New_York': 300,
  'America/Sao_Paulo': 180,
  'Asia/Kathmandu': -345,
  'Pacific/Apia': -780,
};

/** Checks that a moment and its day survive in each of these formats, or in the locale's. */
async function expectSame(moment: string, formats: (string[] | undefined)[], locale: f.Locale) {
  const nodes = formats.flatMap((format, index) => [
    f.formattedDate(`day${index}`, 'Day', { format: format?.[0] }),
    f.formattedDateTime(`moment${index}`, 'Moment', { format: format?.join(' ') }),
  ]);
  const values = Object.fromEntries(
    formats.flatMap((_, index) => [
      [`day${index}`, moment.slice(0, 10)],
      [`moment${index}`, moment],
    ]),
  );
  expect(await readBack(nodes, values, locale)).toEqual(values);
}

describe.each(Object.entries(ZONES))('in the zone %s', (zone, offset) => {
  function enterZone() {
    vi.stubEnv('TZ', zone);
    expect(new Date('2024-01-15Z').getTimezoneOffset()).toBe(offset);
  }

  test("a date reads back the same in every locale's format", async () => {
    enterZone();
    for (const locale of locales) {
      await fc.assert(
        fc.asyncProperty(moments, (moment) => expectSame(moment, [undefined], locale)),
        { seed, numRuns: 8, examples: GAPS.map((gap): [string] => [gap]) },
      );
    }
  });

  test('a date reads back the same in every listed format', async () => {
    enterZone();
    for (const time of Object.values(f.timeFormats)) {
      const formats = Object.values(f.dateFormats).map((date) => [date, time]);
      await fc.assert(
        fc.asyncProperty(moments, fc.constantFrom(...locales), (moment, locale) =>
          expectSame(moment, formats, locale),
        ),
        { seed: seed + offset, numRuns: 3 },
      );
    }
  });

  test('a Date is read on the local clock', async () => {
    enterZone();
    const nodes = [f.date('early', 'Early'), f.formattedDateTime('late', 'Late')];
    const given = { early: new Date(2024, 1, 1, 0, 5), late: new Date(2024, 1, 1, 23, 55) };
    expect(await readBack(nodes, given, shipped.en)).toEqual({
      early: '2024-02-01',
      late: '2024-02-01T23:55',
    });
  });
});

test.each(locales)('names of months and two-digit years read back in $code', async (locale) => {
  const formats = ['d MMMM yyyy', 'EEE d MMM yyyy', 'd.M.yy'].map((date) => [date, 'H:mm']);
  for (let month = 1; month <= 12; month++) {
    const moment = `${1900 + month * 15}-${String(month).padStart(2, '0')}-15T12:00`;
    await expectSame(moment, formats, locale);
  }
});

test('arbitrary text gives a value or a complete message, and never throws', () => {
  const crashes = vi.spyOn(console, 'error');
  const kinds = [
    ...[f.text, f.textarea, f.email, f.url, f.color, f.integer, f.number, f.slider, f.checkbox],
    ...[f.date, f.time, f.dateTime, f.formattedDate, f.formattedDateTime],
  ] as (typeof f.text)[];
  const form = f.defineForm(kinds.map((kind, index) => kind(`x${index}`, 'Field')) as never);
  const pieces = fc.constantFrom(
    ...'0 1 12 31 99 2024 0000 . , - / : T Z pm Feb @ ٣ \ud800'.split(' '),
    ' ',
  );
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
  return fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(...locales), async (text, locale) => {
      const data = Object.fromEntries(kinds.map((_, index) => [`x${index}`, text]));
      const result = await f.parseForm(form, data, { locale });
      expect(JSON.stringify(result.ok || result.errors)).not.toMatch(/\{\w+\}|undefined|NaN/);
      expect(crashes).not.toHaveBeenCalled();
    }),
    { seed, numRuns: 400 },
  );
});
