import * as f from 'bootstrap-form-kit';
import { ar, de, en, es, fr, inRegion, ja } from 'bootstrap-form-kit/locales';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { outcome, outcomeIn } from '../support/outcome';

describe('text', () => {
  test.each(['\n', '\r\n', '\r', '\n\n', ' \n  ', '\u2028', '\v'])(
    'has one space for the line break %j',
    async (gap) => {
      expect(await outcome(f.text('x', 'Street'), `High St${gap}Flat 2\n`)).toBe('High St Flat 2');
    },
  );

  test.each([
    [f.tel('x', 'Phone'), '\u202d+1 (555) 010-0199\u202c', '+1 (555) 010-0199'],
    [f.tel('x', 'Phone'), '\u200e 555\u20600199 ext. 4\u200f', '5550199 ext. 4'],
    [f.text('x', 'Code', { rules: [f.length(4), f.digits()] }), '\u202d0123\u202c', '0123'],
    [f.text('x', 'Code', { rules: [f.digits()] }), '\ufeff01\u200b2\u00ad3', '0123'],
  ])('drops what cannot be seen in a number: %#', async (control, typed, value) => {
    expect(await outcome(control, typed)).toBe(value);
  });

  test.each(['می\u200cخواهم', '👩\u200d👩\u200d👧', 'क्\u200dष', '1\ufe0f\u20e3', 'שלום!\u200f'])(
    'keeps the invisible characters of %j',
    async (typed) => {
      expect(await outcome(f.text('x', 'Name'), typed)).toBe(typed);
    },
  );

  test.each(['\u202d1234\u202c', '\u200b'])('keeps the password %j', async (typed) => {
    expect(await outcome(f.password('x', 'PIN'), typed)).toBe(typed);
  });

  test('a password loses a line end, which nobody could have typed', async () => {
    expect(await outcome(f.password('x', 'Password'), 'secret\r\n')).toBe('secret');
  });

  test.each(['text', 'textarea', 'email', 'tel', 'number', 'formattedDate'])(
    'a %s with nothing to see is empty',
    async (kind) => {
      for (const typed of ['\u200b', ' \u200d\u2060 ', '\u202d\u202c', '\u3164']) {
        expect(await outcome(f[kind]('x', 'Field', { required: true }), typed)).toEqual({
          error: 'Fill in this field.',
        });
      }
    },
  );
});

describe('email', () => {
  const email = f.email('x', 'E-mail');

  test.each([
    ...['mailto:jo@example.com', 'MAILTO:jo%40example.com?subject=Hi%20you', 'jo@example.com,'],
    ...['jo@example.com;', 'jo@example.com.', '<jo@example.com>', '<mailto:jo@example.com>,'],
    ...["'jo@example.com'", '"jo@example.com",', '“jo@example.com”', '(jo@example.com)'],
  ])('finds the address in %j', async (typed) => {
    expect(await outcome(email, typed)).toBe('jo@example.com');
  });

  test.each([
    ...["'jo@example.com", '‘jo@example.com', '•jo@example.com', '`jo@example.com'],
    ...['jo@example.com)', 'mailto:a@example.com,b@example.com', 'mailto:%ff@example.com'],
    'jo@example.com\nal',
  ])('refuses %j', async (typed) => {
    expect(await outcome(email, typed)).toHaveProperty('error');
  });
});

describe('url', () => {
  const url = f.url('x', 'Website');

  test.each([
    ...['https://example.com)', 'https://example.com.', 'example.com,', '(https://example.com).'],
    ...['<https://example.com>', '"https://example.com"', 'https://example.com”', 'example.com!'],
  ])('finds the address in %j', async (typed) => {
    expect(await outcome(url, typed)).toBe('https://example.com');
  });

  test.each([')', ').', '",', ']', ';'])('takes %j off a path', async (debris) => {
    expect(await outcome(url, `https://example.com/a_(b)${debris}`)).toBe(
      'https://example.com/a_(b)',
    );
  });

  test.each(['/Apple_Inc.', '/?q="a"', '/?a[]', '/Yahoo!', '/«a»'])('keeps %j', async (path) => {
    expect(await outcome(url, `https://example.com${path}`)).toBe(`https://example.com${path}`);
  });

  test.each(["https://example.com'", 'https://example.com)/a', 'https://exa*mple.com'])(
    'refuses %j',
    async (typed) => {
      expect(await outcome(url, typed)).toHaveProperty('error');
    },
  );
});

describe('a number with a unit', () => {
  test.each([
    [{ prefix: '$' }, '$1,299.50', 1299.5, en],
    [{ prefix: '$' }, '-$5', -5, en],
    [{ prefix: '$' }, '$ -5', -5, en],
    [{ prefix: '$' }, '1 299,50 $', 1299.5, fr],
    [{ suffix: '€' }, '1.299,50\u00a0€', 1299.5, de],
    [{ prefix: '¥' }, '￥1,299', 1299, ja],
    [{ suffix: '%' }, '١٢٪', 12, ar],
    [{ prefix: 'Fr.' }, 'Fr. 1’299.50', 1299.5, de],
    [{ prefix: '$', suffix: createElement('b', null, 'USD') }, '$5 USD', 5, en],
    [{ suffix: '000' }, '5000', 5000, en],
    [{ prefix: '-', suffix: f.button('go', 'Go') }, '-5', -5, en],
  ])('%j reads %j', async (addons, typed, value, locale) => {
    expect(await outcome(f.number('x', 'Price', addons), typed, locale)).toBe(value);
  });

  test.each(['€5', '5 €', 'A$5', '$$5', '$5$', '$', '1$2', '$5k', '-$-5'])(
    'in dollars refuses %j',
    async (typed) => {
      expect(await outcome(f.number('x', 'Price', { prefix: '$' }), typed)).toEqual({
        error: 'Enter a number, like 1234.5.',
      });
    },
  );
});

describe('the marks of a number', () => {
  const number = f.number('x', 'Amount');

  test('that the page posts win over what the server knows of the language', async () => {
    const posted = { x: '1.234', __locale: 'is' };
    expect(await outcomeIn([number], posted)).toBe(1234);
    expect(await outcomeIn([number], { ...posted, __decimalMark: '.', __groupMark: ',' })).toBe(
      1.234,
    );
  });

  test('count also where the server does not know the language', async () => {
    const posted = { x: '1.234', __locale: 'tlh', __decimalMark: ',', __groupMark: '.' };
    expect(await outcomeIn([number], posted)).toBe(1234);
  });

  test("of the server's locale are not lent to another language", async () => {
    const locale = inRegion(en, 'US');
    expect(await outcomeIn([number], { x: '1.234', __locale: 'de' }, { locale })).toBe(1234);
  });

  test('may be named by a locale', async () => {
    expect(await outcome(number, '1,234', { ...en, decimalMark: ',' })).toBe(1.234);
  });

  test('follow the region', async () => {
    expect(await outcome(number, '12,345', es)).toBe(12.345);
    expect(await outcome(number, '12,345', inRegion(es, 'MX'))).toBe(12345);
  });
});
