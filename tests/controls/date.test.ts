import * as f from 'bootstrap-form-kit';
import { cs, ja } from 'bootstrap-form-kit/locales';
import { describe, expect, test, vi } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

describe('formattedDate', () => {
  const date = f.formattedDate('x', 'Day');

  test.each([
    ...['1.2.2024', '01.02.2024', '1. 2. 2024', '1.2.2024.'],
    ...['2024-02-01', '2024/2/1', '2024. 2. 1.', '2024年2月1日', '１．２．２０２４', '١.٢.٢٠٢٤'],
    ...['1 Feb 2024', '1. february 2024', 'Feb 1, 2024'],
  ])('reads %j', async (typed) => {
    expect(await outcome(date, typed)).toBe('2024-02-01');
  });

  test.each([
    ['There is no such date or time. Enter one', ['31.2.2024', '29.2.2023', '12/31/2024']],
    ['Enter a four-digit year,', ['1.2.24', '1.2.202', '1.2.0024', '1 Feb 24']],
    ['Enter a date,', ['1.2.', '45323', '01022024', '1.2.20245', '1.2.2024 10:30', '1 J 2024']],
  ])('says "%s …" to %j', async (cause, texts) => {
    for (const typed of texts) {
      expect(await outcome(date, typed), typed).toEqual({ error: `${cause} like 31.12.1998.` });
    }
  });

  test("takes the order and the names of months from the form's locale", async () => {
    expect(await outcome(date, '1. února 2024', cs)).toBe('2024-02-01');
    expect(await outcome(date, '2024/2/1', ja)).toBe('2024-02-01');
    expect(await outcome(date, '1/2/2024', ja)).toEqual({
      error: '日付を入力してください（例：1998/12/31）。',
    });
  });

  test('is read in the format that the form posts, unless that is no format', async () => {
    const posted = (format: string) => ({ x: '1/2/2024', __dateFormat: format });
    expect(await outcomeIn([date], posted('M/d/yyyy'))).toBe('2024-01-02');
    expect(await outcomeIn([date], { ...posted('dd/mm/yyyy'), x: '1.2.2024' })).toBe('2024-02-01');
  });

  test.each([
    ['M/d/yyyy', '1.2.2024', '2024-01-02'],
    ['MM/yyyy', '2/2024', '2024-02-01'],
    ['yyyyMMdd', '20240201', '2024-02-01'],
    ['yyyyMMdd', '2024111', { error: 'Enter a date, like 19981231.' }],
    ['EEE d.M.yyyy', '1.2.2024', '2024-02-01'],
    ["d 'of' MMMM yyyy", '1 of February 2024', '2024-02-01'],
    ['d.M.yy', '1.2.24', '2024-02-01'],
    ['d.M.yy', '1.2.1924', '1924-02-01'],
    ['yyyy-dd-MM', '2024-02-13', { error: expect.stringContaining('no such date') }],
  ])('in the format %s, gives for %j: %j', async (format, typed, expected) => {
    expect(await outcome(f.formattedDate('x', 'Day', { format }), typed)).toEqual(expected);
  });
});

describe('formattedDateTime', () => {
  const moment = f.formattedDateTime('x', 'Start');

  test.each([
    ...['1.2.2024 15:30', '1. 2. 2024, 15.30', '1.2.2024 15h30', '1.2.2024 15:30:00'],
    ...['1.2.2024 3:30pm', '1.2.2024 3:30 P.M.', '2024-02-01T15:30', '2024年2月1日 15時30分'],
  ])('reads %j', async (typed) => {
    expect(await outcome(moment, typed)).toBe('2024-02-01T15:30');
  });

  test.each([
    ...['1.2.2024', '1.2.2024 15', '1.2.2024 15:3', '1.2. 15:30', '1.2.2024 15:30:45'],
    ...['1.2.2024 15:30 am', '2024-02-01T15:30Z', '2024-02-01T15:30-05'],
  ])('refuses %j', async (typed) => {
    expect(await outcome(moment, typed)).toEqual({
      error: 'Enter a date and time, like 31.12.1998 23:59.',
    });
  });

  test.each(['1.2.2024 24:00', '1.2.2024 10:60', '30.2.2024 10:00'])(
    'knows that there is no %s',
    async (typed) => {
      expect(await outcome(moment, typed)).toEqual({
        error: 'There is no such date or time. Enter one like 31.12.1998 23:59.',
      });
    },
  );

  test.each([
    ['2024-02-01 12:00 AM', '2024-02-01T00:00'],
    ['2024-02-01 12pm', '2024-02-01T12:00'],
    ['2024-02-01 15:30', '2024-02-01T15:30'],
    ['2024-02-01T03:30', '2024-02-01T03:30'],
    ['2024-02-01 3:30', { error: 'Enter a date and time, like 1998-12-31 11:59 PM.' }],
    ['2024-02-01 3:30 n', { error: 'Enter a date and time, like 1998-12-31 11:59 PM.' }],
  ])('on a 12-hour clock, gives for %j: %j', async (typed, expected) => {
    const control = f.formattedDateTime('x', 'Start', { format: 'yyyy-MM-dd h:mm a' });
    expect(await outcome(control, typed)).toEqual(expected);
  });

  test('has seconds when its format has', async () => {
    const control = f.formattedDateTime('x', 'Start', { format: 'd.M.yyyy H:mm:ss' });
    expect(await outcome(control, '1.2.2024 15:30:45')).toBe('2024-02-01T15:30:45');
    expect(await outcome(control, '1.2.2024 15:30')).toBe('2024-02-01T15:30:00');
  });

  test("keeps a time that the reader's zone skips in spring", async () => {
    vi.stubEnv('TZ', 'Europe/Prague');
    expect(new Date(2024, 2, 31, 2, 30).getHours()).toBe(3);
    expect(await outcome(moment, '31.3.2024 2:30')).toBe('2024-03-31T02:30');
    expect(await outcome(f.dateTime('x', 'Start'), '2024-03-31T02:30')).toBe('2024-03-31T02:30');
  });
});

describe("the browser's pickers", () => {
  const controls = {
    date: f.date('x', 'Day'),
    time: f.time('x', 'Time'),
    seconds: f.time('x', 'Time', { withSeconds: true }),
    dateTime: f.dateTime('x', 'Start'),
  };

  test.each([
    ['date', '2024-02-29', '2024-02-29'],
    ['date', '2023-02-29', { error: 'There is no such date or time. Enter one like 1998-12-31.' }],
    ['date', '0024-02-01', { error: 'Enter a four-digit year, like 1998-12-31.' }],
    ['date', '20245-02-01', { error: 'Enter a four-digit year, like 1998-12-31.' }],
    ['date', '1.2.2024', { error: 'Enter a date, like 1998-12-31.' }],
    ['time', '9:05', '09:05'],
    ['time', '09:05:00', '09:05'],
    ['time', '09:05:30', { error: 'Enter a time, like 23:59.' }],
    ['time', '24:00', { error: 'There is no such date or time. Enter one like 23:59.' }],
    ['seconds', '09:05', '09:05:00'],
    ['dateTime', '2024-02-01 09:05', '2024-02-01T09:05'],
    ['dateTime', '2024-02-01', { error: 'Enter a date and time, like 1998-12-31T23:59.' }],
    ['dateTime', '2024-02-01T09:05Z', { error: 'Enter a date and time, like 1998-12-31T23:59.' }],
  ] as const)('%s gives for %j: %j', async (kind, posted, expected) => {
    expect(await outcome(controls[kind], posted)).toEqual(expected);
  });
});
