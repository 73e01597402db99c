import * as f from 'bootstrap-form-kit';
import * as locales from 'bootstrap-form-kit/locales';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

const { cs, de, en } = locales;
const euros = (options?) => f.money('x', 'X', { currency: 'EUR', ...options });
const exact = (options?) => euros({ as: 'string', ...options });
const TWO_PLACES = { error: 'Enter at most 2 decimal places.' };
const failure = (pattern) => ({ error: expect.stringMatching(pattern) });

describe('money', () => {
  it.each([
    ['19.9', 19.9, '19.90'],
    ['1,299', 1299, '1299.00'],
    ['1 234,5', 1234.5, '1234.50'],
    ['19.900', 19.9, '19.90'],
    ['007', 7, '7.00'],
    ['.5', 0.5, '0.50'],
    ['-0', 0, '0.00'],
    ['-€5', -5, '-5.00'],
    ['5 EUR', 5, '5.00'],
    ['١٢٫٥', 12.5, '12.50'],
    [' ', null, null],
    [19.9, 19.9, '19.90'],
  ])('reads %j', async (typed, number, text) => {
    expect([await outcome(euros(), typed), await outcome(exact(), typed)]).toEqual([number, text]);
  });

  it.each([
    ['19.999', TWO_PLACES],
    ['0.001', TWO_PLACES],
    ['0.1000000000000000055', TWO_PLACES],
    [0.1 + 0.2, TWO_PLACES],
    [1e-7, TWO_PLACES],
    ['1.000', failure(/two ways/)],
    ['$5', failure(/^Enter a number/)],
    ['1,2,3', failure(/^Enter a number/)],
  ])('refuses %j', async (typed, expected) => {
    expect([await outcome(euros(), typed), await outcome(exact(), typed)]).toEqual([
      expected,
      expected,
    ]);
  });

  it('refuses what a number would round, and keeps it as a string', async () => {
    expect(await outcome(euros(), '90071992547409.93')).toEqual(
      failure(/from -9,999,999,999,999.99 to 9,999,999,999,999.99/),
    );
    expect(await outcome(exact(), '90071992547409.93')).toBe('90071992547409.93');
  });

  it('has the decimals of its currency, unless it names its own', async () => {
    expect(await outcome(exact({ currency: 'jpy' }), '￥1,500')).toBe('1500');
    expect(await outcome(exact({ currency: 'JPY' }), '1.5')).toEqual(failure(/whole number/));
    expect(await outcome(exact({ currency: 'JPY' }), 'x')).toEqual(failure(/whole number/));
    expect(await outcome(exact({ currency: 'KWD' }), '1.000')).toBe('1.000');
    expect(await outcome(exact({ currency: 'HUF' }), '5')).toBe('5.00');
    expect(await outcome(exact({ decimals: 3 }), '1.659')).toBe('1.659');
  });

  it('takes each sign of its currency, and its own add-ons', async () => {
    expect(await outcome(euros({ currency: 'CZK' }), '1 200,50 Kč', cs)).toBe(1200.5);
    for (const typed of ['CA$5', '$5', '5 CAD', '$5 each'])
      expect(await outcome(euros({ currency: 'CAD', suffix: 'each' }), typed)).toBe(5);
  });

  it('reads back whatever it shows, in every locale', async () => {
    const odd = [
      { ...en, decimalMark: ',' },
      ...['en-IN', 'de-CH'].map((code) => ({ ...en, code })),
    ];
    const all = [...Object.values(locales).filter((it) => it.code), ...odd];
    const kinds = fc.constantFrom(['JPY', 0], ['EUR', 2], ['KWD', 3]);
    const digits = fc.oneof(fc.bigInt(-(10n ** 7n), 10n ** 7n), fc.bigInt(0n, 10n ** 30n));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...all),
        kinds,
        digits,
        async (locale, [currency, places], n) => {
          const form = f.defineForm([exact({ currency })]);
          const size = `${n < 0 ? -n : n}`.padStart(places + 1, '0');
          const x =
            (n < 0 ? '-' : '') + (places ? size.replace(RegExp(`.{${places}}$`), '.$&') : size);
          const locked = f.defineForm([exact({ currency, readOnly: true })]);
          const shown = await f.parseForm(locked, {}, { locale, defaultValues: { x } });
          const back = await f.parseForm(form, shown.input, { locale, defaultValues: { x } });
          expect([back.values, back.changes]).toEqual([{ x }, {}]);
        },
      ),
      { seed: 17, numRuns: 150 },
    );
  });

  it.each([
    ['1E+3', '1000.00'],
    ['0E-8', '0.00'],
    ['-1.5e-1', '-0.15'],
    [12n, '12.00'],
    [{ toString: () => '19.9000' }, '19.90'],
    ['123456789012345678901.25', '123456789012345678901.25'],
  ])('takes the stored %s', async (x, expected) => {
    expect(await outcomeIn([exact({ readOnly: true })], {}, { defaultValues: { x } })).toBe(
      expected,
    );
  });

  it('keeps the extra decimals of a stored amount, however the page spelt it, and no others', async () => {
    const form = f.defineForm([euros()]);
    const options = { locale: de, defaultValues: { x: '1234.5670' } };
    const kept = await f.parseForm(form, { x: '1.234,567' }, options);
    expect([kept.values, kept.changes]).toEqual([{ x: 1234.567 }, {}]);
    expect((await f.parseForm(form, { x: '1.234,568' }, options)).ok).toBe(false);
  });

  it.each([euros, exact])(
    'meets the rules of a number, and shows limits as amounts',
    async (make) => {
      const between = make({ rules: [f.between(9, 1000)] });
      expect(Number(await outcome(between, '10'))).toBe(10);
      expect((await outcome(between, '8')).error).toMatch(/number .*€9.00.*€1,000.00/);
      expect((await outcome(between, '8', de)).error).toContain('1.000,00\u00a0€');
      expect((await outcome(make({ currency: 'CHF', rules: [f.min(-5)] }), '-6')).error).toContain(
        '-CHF\u00a05.00',
      );
      expect(await outcome(make({ rules: [f.notEquals(0)] }), '0')).toEqual(failure(/€0.00/));
      expect(await outcome(make({ rules: [f.multipleOf(0.05)] }), '1.02')).toEqual(
        failure(/€0.05/),
      );
    },
  );

  it('compares two exact amounts by their size, also in a condition', async () => {
    const low = f.money('low', 'Low', { currency: 'EUR', as: 'string' });
    const nodes = [low, exact({ rules: [f.min(f.ref('low'))] })];
    expect(await outcomeIn(nodes, { low: '9', x: '10' })).toBe('10.00');
    expect(await outcomeIn(nodes, { low: '10', x: '9' })).toEqual(failure(/€10.00/));
    const guarded = [low, f.when(f.is('low', f.min(10)), [f.text('x', 'X')])];
    expect(await outcomeIn(guarded, { low: '9', x: 'a' })).toBeUndefined();
    expect(await outcomeIn(guarded, { low: '100', x: 'a' })).toBe('a');
  });

  it('names a mistake in its options', () => {
    expect(() => f.money('x', 'X')).toThrow(/"x".*currency/);
    expect(() => euros({ currency: '€' })).toThrow(/"x".*currency/);
    for (const decimals of [-1, 1.5, 21])
      expect(() => f.number('x', 'X', { decimals })).toThrow(/"x".*from 0 to 20/);
  });
});

describe('a number with decimals', () => {
  it('refuses more of them', async () => {
    const weight = f.number('x', 'X', { decimals: 1, suffix: 'kg' });
    expect(await outcome(weight, '1,250.50 kg')).toBe(1250.5);
    expect(await outcome(weight, '1.25')).toEqual({ error: 'Enter at most 1 decimal place.' });
    expect(await outcome(f.number('x', 'X', { decimals: 0 }), '1.5')).toEqual(failure(/whole/));
  });
});

describe('a hidden number', () => {
  const id = (options?) => f.hidden('x', { as: 'number', ...options });

  it.each([
    ['42', 42],
    [' 0 ', 0],
    [7, 7],
    ['1.234', 1.234],
    ['', null],
    [undefined, null],
    ['1,5', failure(/Zahl/)],
    ['0x10', failure(/Zahl/)],
    ['Infinity', failure(/Zahl/)],
    ['9007199254740993', failure(/9007199254740991/)],
  ])('reads %j alike in every locale', async (posted, expected) => {
    expect(await outcome(id(), posted, de)).toEqual(expected);
  });

  it('meets the rules of a number', async () => {
    expect(await outcome(id({ rules: [f.min(10)] }), '9')).toEqual(failure(/10/));
    expect(await outcome(id({ required: true }), '0')).toBe(0);
  });

  it('tells rows apart on a server', async () => {
    const cells = [f.hidden('id', { as: 'number' }), f.text('code', 'Code', { readOnly: true })];
    const x = [
      { id: 1, code: 'a' },
      { id: '2', code: 'b' },
    ];
    const posted = { x: [{ id: '2' }, { id: '' }] };
    expect(await outcomeIn([f.repeat('x', 'X', cells)], posted, { defaultValues: { x } })).toEqual([
      { id: 2, code: 'b' },
      { id: null, code: '' },
    ]);
  });
});
