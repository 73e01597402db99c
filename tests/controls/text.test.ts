import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { outcome } from '../support/outcome';

describe('spaces and line ends', () => {
  test.each(['text', 'tel', 'search'] as const)('%s is trimmed', async (kind) => {
    expect(await outcome(f[kind]('x', 'Text'), '\u00a0 a  b\t')).toBe('a  b');
  });

  test.each(['password', 'textarea'] as const)('%s is not trimmed', async (kind) => {
    expect(await outcome(f[kind]('x', 'Text'), ' a ')).toBe(' a ');
  });

  test('trim turns either around', async () => {
    expect(await outcome(f.text('x', 'Text', { trim: false }), ' a ')).toBe(' a ');
    expect(await outcome(f.textarea('x', 'Text', { trim: true }), ' a\n')).toBe('a');
  });

  test('line ends are one character each by the time length is checked', async () => {
    const note = f.textarea('x', 'Note', { rules: [f.length(5)] });
    expect(await outcome(note, 'a\r\nb\rc')).toBe('a\nb\nc');
  });

  test('a single line never holds a line end', async () => {
    expect(await outcome(f.text('x', 'Subject'), 'a\r\nb')).toBe('a b');
  });
});

describe('email', () => {
  const email = f.email('x', 'E-mail');

  test.each(["o'neil+news@mail.example.com", 'Jo@háčky.example', '用户@例子.公司'])(
    'accepts %s as typed',
    async (typed) => {
      expect(await outcome(email, typed)).toBe(typed);
    },
  );

  test('drops the invisible marks that are copied along with an address', async () => {
    expect(await outcome(email, '\u202ajo@example.com\u202c ')).toBe('jo@example.com');
  });

  test.each([
    ...['jo', 'jo@', '@example.com', 'jo@example', 'jo@example,com', 'jo@example..com'],
    ...['j o@example.com', 'jo.@example.com', 'jo@-example.com', 'Jo <jo@example.com>'],
    ...['a@example.com, b@example.com', `${'a'.repeat(250)}@example.com`],
  ])('refuses %s', async (typed) => {
    expect(await outcome(email, typed)).toEqual({
      error: 'Enter an e-mail address, like name@example.com.',
    });
  });
});

describe('url', () => {
  const url = f.url('x', 'Website');

  test.each([
    ['example.com/a', 'https://example.com/a'],
    ['//example.com', 'https://example.com'],
    ['example.com:8080?a=b,c', 'https://example.com:8080?a=b,c'],
    ['háčky.example\u200b', 'https://háčky.example'],
    ['http://intranet/a..b', 'http://intranet/a..b'],
    ['https://[2001:db8::1]:8080', 'https://[2001:db8::1]:8080'],
  ])('reads %j as %s', async (typed, value) => {
    expect(await outcome(url, typed)).toBe(value);
  });

  test.each([
    ...['javascript:alert(1)', 'JaVa\tScRiPt:alert(1)', 'javascript://example.com/%0aalert(1)'],
    ...['data:text/html,a', 'ftp://example.com', 'jo@example.com', 'example', 'example .com'],
    ...['http:/example.com', 'https://https://example.com', 'https://example,com', 'https://a..b'],
  ])('refuses %j', async (typed) => {
    expect(await outcome(url, typed)).toEqual({
      error: 'Enter a web address, like https://example.com.',
    });
  });
});

test.each([
  ['#AABBCC', '#aabbcc'],
  ['#369', '#336699'],
  ['', '#000000'],
  ['red', { error: 'Enter a colour, like #336699.' }],
])('color gives for %j: %j', async (posted, expected) => {
  expect(await outcome(f.color('x', 'Colour'), posted)).toEqual(expected);
});
