import * as f from 'bootstrap-form-kit';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const PRAGUE = 'Europe/Prague';
const at = (options?) => f.dateTime('x', 'X', { timeZone: PRAGUE, ...options });
const typed = (options?) => f.formattedDateTime('x', 'X', { timeZone: PRAGUE, ...options });
const failure = (pattern) => ({ error: expect.stringMatching(pattern) });
/** In Prague, the second time that the clocks show 2:30. */
const SECOND_ROUND = '2024-10-27T01:30:15.123456Z';

describe('a time in a named zone', () => {
  it.each([
    [PRAGUE, '2024-07-01T12:00', '2024-07-01T10:00:00.000Z'],
    [PRAGUE, '2024-01-01T00:30', '2023-12-31T23:30:00.000Z'],
    [PRAGUE, '2024-03-31T03:00', '2024-03-31T01:00:00.000Z'],
    [PRAGUE, '2024-10-27T02:30', '2024-10-27T00:30:00.000Z'],
    [PRAGUE, '1880-01-01T12:00', '1880-01-01T11:02:16.000Z'],
    ['America/St_Johns', '2024-01-01T12:00', '2024-01-01T15:30:00.000Z'],
    ['Australia/Lord_Howe', '2024-04-07T01:45', '2024-04-06T14:45:00.000Z'],
    ['UTC', '2024-07-01T12:00', '2024-07-01T12:00:00.000Z'],
    [PRAGUE, '2024-07-01T12:00:05.5-04:00', '2024-07-01T16:00:05.500Z'],
    [PRAGUE, '', null],
    [PRAGUE, '2024-03-31T02:30', failure(/skip this time in Europe\/Prague/)],
    ['Pacific/Apia', '2011-12-30T12:00', failure(/skip/)],
    [PRAGUE, '2024-02-30T12:00', failure(/no such date/)],
    ['America/New_York', '9999-12-31T23:59', failure(/four-digit year, like 1998-12-31T23:59/)],
  ])('in %s, %s', async (timeZone, text, expected) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const posted = { x: text, __timeZone: 'America/Lima' };
    expect(await outcomeIn([at({ timeZone })], posted)).toEqual(expected);
  });

  it('is typed in a format', async () => {
    expect(await outcome(typed(), '1.7.2024 12:00')).toBe('2024-07-01T10:00:00.000Z');
    expect(await outcome(typed(), '2024-07-01 12:00')).toBe('2024-07-01T10:00:00.000Z');
    expect(await outcome(typed(), '31.3.2024 2:30')).toEqual(failure(/skip/));
    expect(await outcome(typed(), 'noon')).toEqual(failure(/31.12.1998 23:59/));
  });

  it.each([
    [new Date('2024-07-01T10:00:15.250Z'), '2024-07-01T10:00:15.250Z'],
    ['2024-07-01T15:30:15+05:30', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01 12:00:15.120000+02', '2024-07-01T10:00:15.120Z'],
    ['2024-07-01 12:00:15 +0200 CEST', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01T12:00:15+02:00[Europe/Prague]', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01 10:00:15 UTC', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01 10:00:15', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01T12:00:15', '2024-07-01T10:00:15.000Z'],
    ['2024-07-01', '2024-06-30T22:00:00.000Z'],
    ['9999-12-31T23:59:59.9999999Z', '9999-12-31T23:59:59.9999999Z'],
    ['0000-00-00 00:00:00', null],
    [new Date(NaN), null],
  ])('takes the default %s', async (x, expected) => {
    for (const make of [at, typed])
      expect(await outcomeIn([make({ readOnly: true })], {}, { defaultValues: { x } })).toBe(
        expected,
      );
  });

  it.each([
    [at, '2024-10-27T02:30', '2024-10-27T02:45', '2025-10-26T02:45'],
    [typed, '27. 10. 2024 02:30', '27.10.2024 2:45', '26.10.2025 2:45'],
  ])(
    'keeps the stored moment on a server, and its round of the hour',
    async (make, same, near, far) => {
      const changes = async (x) =>
        (await f.parseForm(f.defineForm([make()]), { x }, { defaultValues: { x: SECOND_ROUND } }))
          .changes;
      expect(await changes(same)).toEqual({});
      expect(await changes(near)).toEqual({ x: '2024-10-27T01:45:00.000Z' });
      expect(await changes(far)).toEqual({ x: '2025-10-26T00:45:00.000Z' });
    },
  );

  it('goes by the text where what is posted beside it says something else', async () => {
    for (const shown of [`${SECOND_ROUND} 2024-10-27T02:30:15`, 'a b', 'a', ' ']) {
      const posted = { x: '2024-07-01T12:00', __shown_x: shown };
      expect(await outcomeIn([at()], posted)).toBe('2024-07-01T10:00:00.000Z');
    }
  });

  it('agrees with Intl on any moment in any zone', async () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
    const minutes = fc.integer({ min: 5e6, max: 35e6 });
    await fc.assert(
      fc.asyncProperty(zones, minutes, async (timeZone, minute) => {
        const wall = (moment) =>
          new Date(moment).toLocaleString('sv', { timeZone }).replace(' ', 'T');
        const value = await outcome(at({ timeZone, withSeconds: true }), wall(minute * 60_000));
        expect(wall(value)).toBe(wall(minute * 60_000));
      }),
      { seed: 16, numRuns: 200 },
    );
  });

  it('names a zone that there is not', () => {
    expect(() => at({ timeZone: 'Europe/Atlantis' })).toThrow(/"x".*"Europe\/Atlantis".*IANA/);
  });
});

describe('a local time on a server', () => {
  const local = (options?) => at({ timeZone: 'local', ...options });

  it('is in the zone that the page names', async () => {
    const posted = { x: '2024-07-01T12:00', __timeZone: 'America/New_York' };
    expect(await outcomeIn([local()], posted)).toBe('2024-07-01T16:00:00.000Z');
  });

  it.each([undefined, 'Europe/Atlantis'])('is never guessed where the zone is %s', async (zone) => {
    const post = (data, options?) => outcomeIn([local(options)], { __timeZone: zone, ...data });
    expect(await post({ x: '2024-07-01T12:00' })).toEqual(failure(/like 1998-12-31T23:59:59Z/));
    expect(await post({ x: SECOND_ROUND }, { rules: [f.min('2024-10-27T01:30')] })).toBe(
      SECOND_ROUND,
    );
    expect(await post({ x: SECOND_ROUND }, { rules: [f.max('2024-10-26')] })).toEqual(
      failure(/Oct 26/),
    );
    const __shown_x = `${SECOND_ROUND} 2024-10-27T09:30:15`;
    expect(await post({ x: '2024-10-27T09:30', __shown_x })).toBe(SECOND_ROUND);
  });

  it('has the days of the page, in limits, messages and conditions', async () => {
    const posted = { x: '2024-12-31T23:30', __timeZone: 'America/New_York', late: 'yes' };
    const post = (rule) => outcomeIn([local({ rules: [rule] })], posted);
    expect(await post(f.max('2024-12-31'))).toBe('2025-01-01T04:30:00.000Z');
    expect(await post(f.max('2025-01-01T04:00Z'))).toEqual(failure(/Dec 31, 2024, 11:00 PM/));
    expect(await post(f.check(() => '{value}!'))).toEqual({ error: 'Dec 31, 2024, 11:30 PM!' });
    const form = f.defineForm([
      local(),
      f.when(f.is('x', f.min('2025-01-01')), [f.text('late', 'Late')]),
    ]);
    expect((await f.parseForm(form, posted)).values).not.toHaveProperty('late');
  });
});

describe('the limits of a moment', () => {
  const passes = async (rule, text, options?) =>
    typeof (await outcome(at({ rules: [rule], ...options }), text)) === 'string';

  it.each([
    [f.min('2024-07-01'), '2024-07-01T00:00', '2024-06-30T23:59'],
    [f.max('2024-07-01'), '2024-07-01T23:59', '2024-07-02T00:00'],
    [f.min('2024-07-01T09:00'), '2024-07-01T09:00', '2024-07-01T08:59'],
    [f.max('2024-07-01T09:00Z'), '2024-07-01T11:00', '2024-07-01T11:01'],
    [f.min(new Date('2024-07-01T09:00:30Z')), '2024-07-01T11:00', '2024-07-01T10:59'],
    [f.min('2024-03-31T02:30'), '2024-03-31T03:30', '2024-03-31T01:59'],
    [f.min('2024-10-27T00:45Z'), SECOND_ROUND, '2024-10-27T02:30'],
    [f.min('2024-07-01'), '9999-12-31T23:59:59Z', '1999-12-31T23:59:59Z'],
    [f.equals('2024-07-01T12:00'), '2024-07-01T10:00Z', '2024-07-01T12:00Z'],
  ])('%#: hold on its clock', async (rule, inside, outside) => {
    expect([await passes(rule, inside), await passes(rule, outside)]).toEqual([true, false]);
  });

  it('count seconds where it shows them', async () => {
    const rule = f.min('2024-07-01T09:00:30Z');
    expect(await passes(rule, '2024-07-01T11:00:29', { withSeconds: true })).toBe(false);
  });

  it('may be a field in another zone, or in none', async () => {
    const rules = [f.min(f.ref('from'))];
    const tokyo = f.dateTime('from', 'From', { timeZone: 'Asia/Tokyo' });
    const from = '2024-07-02T01:00';
    expect(await outcomeIn([tokyo, at({ rules })], { from, x: '2024-07-01T17:59' })).toEqual(
      failure(/Jul 1, 2024, 6:00 PM/),
    );
    expect(
      await outcomeIn([tokyo, f.date('x', 'X', { rules })], { from, x: '2024-07-01' }),
    ).toEqual(failure(/Jul 2, 2024/));
    const day = [f.date('from', 'From'), at({ rules })];
    expect(await outcomeIn(day, { from: '2024-07-02', x: '2024-07-02T00:30' })).toBe(
      '2024-07-01T22:30:00.000Z',
    );
    const text = [f.text('from', 'From'), at({ rules })];
    expect(await outcomeIn(text, { from: 'soon', x: SECOND_ROUND })).toBe(SECOND_ROUND);
  });
});
