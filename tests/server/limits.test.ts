import * as f from 'bootstrap-form-kit';
import { describe, expect, it, vi } from 'vitest';

const form = f.defineForm([
  f.textarea('text', 'Text'),
  f.upload('file', 'File'),
  f.repeat('rows', 'Rows', [f.text('a', 'A'), f.repeat('inner', 'Inner', [f.text('b', 'B')])]),
]);

const MEGABYTE = 1_000_000;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function send(body, type, limits?, headers = {}) {
  const init = {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'content-type': type, ...headers },
  };
  return f.parseRequest(form, new Request('https://shop.example/', init), { limits });
}

const URL_ENCODED = 'application/x-www-form-urlencoded';

/** Every way for a list of entries to arrive. */
const CARRIERS = {
  URLSearchParams: (entries, limits) => f.parseForm(form, new URLSearchParams(entries), { limits }),
  'a parsed body': (entries, limits) => f.parseForm(form, Object.fromEntries(entries), { limits }),
  'a query': (entries, limits) =>
    f.parseRequest(form, new Request(`https://shop.example/?${new URLSearchParams(entries)}`), {
      limits,
    }),
  'a URL-encoded body': (entries, limits) =>
    send(`${new URLSearchParams(entries)}`, URL_ENCODED, limits),
  'a JSON body': (entries, limits) =>
    send(JSON.stringify(Object.fromEntries(entries)), 'application/json', limits),
  'a multipart body': (entries, limits) => {
    const part = ([name, value]) =>
      `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`;
    return send(
      `${entries.map(part).join('')}--b--\r\n`,
      'multipart/form-data; boundary=b',
      limits,
    );
  },
};

const ENTRIES_OF = {
  valueLength: (count) => [['text', 'x'.repeat(count)]],
  rows: (count) => times(count, (index) => [`rows.${index}.a`, '']),
  entries: (count) => times(count, (index) => [`unknown${index}`, ',&']),
};

async function expectLimit(sendAmount, limit, message) {
  expect((await sendAmount(limit)).ok).toBe(true);
  const refused = await sendAmount(limit + 1);
  expect(refused).toMatchObject({ ok: false, status: 413 });
  expect(refused.formErrors).toEqual([expect.stringContaining(message)]);
}

describe('the default limits', () => {
  it.each([
    ['valueLength', 1_000_000, 'The limit is 1,000,000 characters.'],
    ['rows', 1000, 'The limit on rows is 1,000.'],
    ['entries', 100_000, 'The limit on entries is 100,000.'],
  ])('%s is %i', (name, limit, message) =>
    expectLimit((count) => CARRIERS['a URL-encoded body'](ENTRIES_OF[name](count)), limit, message),
  );

  it('a body may have 25 MB', () =>
    expectLimit(
      (size) => send('{}'.padEnd(size), 'application/json'),
      25 * MEGABYTE,
      'The size limit is 25 MB.',
    ));
});

describe.each(Object.entries(CARRIERS))('limits of your own, for %s', (_, carry) => {
  it.each(Object.keys(ENTRIES_OF))('%s', (name) =>
    expectLimit((count) => carry(ENTRIES_OF[name](count), { [name]: 12 }), 12, '12'),
  );
});

describe('what is counted', () => {
  it('characters, not UTF-16 units', () =>
    expectLimit(
      (count) => f.parseForm(form, { text: '😀'.repeat(count) }, { limits: { valueLength: 5 } }),
      5,
      '5 characters',
    ));

  it('files, in data that was parsed elsewhere', () =>
    expectLimit(
      (size) =>
        f.parseForm(
          form,
          { file: new File([new Uint8Array(size)], 'a') },
          { limits: { bodySize: 9 } },
        ),
      9,
      '9 bytes',
    ));

  it('the rows of an inner repeat, over all the outer rows', () =>
    expectLimit(
      (count) =>
        f.parseForm(
          form,
          { rows: [{ inner: [{}] }, { inner: times(count - 1, () => ({})) }] },
          { limits: { rows: 3 } },
        ),
      3,
      'rows is 3',
    ));

  it('a row that is being added', () =>
    expect(
      f.parseForm(form, { __intent: 'add:0:rows', rows: [{}] }, { limits: { rows: 1 } }),
    ).resolves.toMatchObject({ status: 413 }));

  it('the brackets of JSON that holds nothing else', async () => {
    const nested = '['.repeat(MEGABYTE) + ']'.repeat(MEGABYTE);
    expect((await send(`{"unknown":${nested}}`, 'application/json')).status).toBe(413);
  });
});

describe('a body that never ends', () => {
  function endless() {
    const source = { pulled: 0 };
    const pull = (stream) => {
      source.pulled++;
      stream.enqueue(new Uint8Array(MEGABYTE));
    };
    return [new ReadableStream({ pull }, { highWaterMark: 0 }), source] as const;
  }

  it('is read no further than the limit, whatever length it claims', async () => {
    const [body, source] = endless();
    const result = await send(
      body,
      URL_ENCODED,
      { bodySize: 3 * MEGABYTE },
      { 'content-length': '1' },
    );
    expect([result.status, source.pulled]).toEqual([413, 4]);
  });

  it('is not read at all when it admits to being too long', async () => {
    const [body, source] = endless();
    const result = await send(body, URL_ENCODED, {}, { 'content-length': `${26 * MEGABYTE}` });
    expect([result.status, source.pulled]).toEqual([413, 0]);
  });
});

// A pattern that backtracks would need hours for these, and the test would never end.
describe('the longest values', () => {
  const kinds = ['text', 'textarea', 'email', 'url', 'integer', 'number', 'slider', 'color']
    .concat(['date', 'time', 'dateTime', 'formattedDate', 'formattedDateTime'])
    .map((kind) => f[kind](kind, kind));
  const every = f.defineForm([...kinds, f.text('digits', 'Digits', { rules: [f.digits()] })]);

  it.each(['(', '"', 'mailto:', 'https://a.b/', '{'])(
    'are answered when they start with %j',
    async (start) => {
      const crashes = vi.spyOn(console, 'error');
      const long = `${start}${'ž) '.repeat(300_000)}!`;
      const { errors } = await f.parseForm(every, { email: long, url: long, formattedDate: long });
      expect(Object.keys(errors)).toEqual(['email', 'url', 'formattedDate']);
      expect(crashes).not.toHaveBeenCalled();
    },
  );

  it.each(['1', ' ', '\u00a0', 'a.', '1,', '1 ', '0', 'a@', 'a-', 'é', '/', '\r'])(
    'are refused by every control that has a format, when made of %j',
    async (unit) => {
      const empty = await f.parseForm(every, {});
      const long = `1${unit.repeat(400_000)}!`;
      const data = Object.fromEntries(Object.keys(empty.values).map((name) => [name, long]));
      const { errors } = await f.parseForm(every, data);
      expect(Object.keys(errors)).toEqual(
        expect.arrayContaining(['email', 'number', 'integer', 'date', 'formattedDate', 'digits']),
      );
    },
  );
});
