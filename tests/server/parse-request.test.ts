import * as f from 'bootstrap-form-kit';
import { describe, expect, it } from 'vitest';

const URL_ENCODED = 'application/x-www-form-urlencoded';

const form = f.defineForm([f.text('name', 'Name', { required: true }), f.upload('photo', 'Photo')]);

function request(body: BodyInit = new URLSearchParams('name=Jo'), headers = {}, method = 'POST') {
  return new Request('https://shop.example/order', { method, body, headers, duplex: 'half' });
}

const typed = (type, body) => request(body, { 'content-type': type });

describe('bodies', () => {
  it.each([
    [URL_ENCODED, 'name=%C5%BDofie'],
    ['Application/JSON; charset=utf-8', '{"name":"Žofie"}'],
    [
      'multipart/form-data; charset=utf-8; boundary="a b"',
      '--a b\r\nContent-Disposition: form-data; name="name"\r\n\r\nŽofie\r\n--a b--\r\n',
    ],
  ])('reads %s', async (type, body) => {
    expect((await f.parseRequest(form, typed(type, body))).values.name).toBe('Žofie');
  });

  it('keeps the name, type and bytes of a file', async () => {
    const bytes = new Uint8Array([0, 255, 13, 10, 128]);
    const data = new FormData();
    data.append('name', 'Jo');
    data.append('photo', new File([bytes], 'žába.png', { type: 'image/png' }));
    const { photo } = (await f.parseRequest(form, request(data))).values;
    expect([photo.name, photo.type]).toEqual(['žába.png', 'image/png']);
    expect(new Uint8Array(await photo.arrayBuffer())).toEqual(bytes);
  });

  it('reads the query of a GET, from any site, and not that of a POST', async () => {
    const url = 'https://shop.example/?name=Jo';
    const link = new Request(url, { headers: { 'sec-fetch-site': 'cross-site' } });
    expect((await f.parseRequest(form, link)).values.name).toBe('Jo');
    const post = new Request(url, { method: 'POST', body: new URLSearchParams() });
    expect((await f.parseRequest(form, post)).status).toBe(422);
  });

  it.each([
    [415, 'text/plain', 'name=Jo'],
    [415, '', 'name=Jo'],
    [415, `text/plain; ${URL_ENCODED}`, 'name=Jo'],
    [400, 'application/json', '{"name":'],
    [400, 'application/json', '["Jo"]'],
    [400, 'application/json', ''],
    [400, 'multipart/form-data', 'name=Jo'],
    [
      400,
      'multipart/form-data; boundary=b',
      '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nJ',
    ],
    [422, URL_ENCODED, 'name='],
  ])('answers %i to %j with %j', async (status, type, body) => {
    const result = await f.parseRequest(form, typed(type, body));
    expect(result).toMatchObject({ ok: false, status });
    expect(result.formErrors).toHaveLength(status === 422 ? 0 : 1);
  });

  it('answers 400 when the connection breaks', async () => {
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('Reset.')) });
    expect((await f.parseRequest(form, typed(URL_ENCODED, broken))).status).toBe(400);
  });

  it('throws when the app has read the body already', async () => {
    const used = request();
    await used.text();
    await expect(f.parseRequest(form, used)).rejects.toThrow(/parseForm/);
  });
});

describe('the cross-site check', () => {
  const trustedOrigins = ['https://partner.example/', 'data:,'];
  const send = (headers, method?) =>
    f.parseRequest(form, request(undefined, headers, method), { trustedOrigins });

  it.each([
    {},
    { 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'none' },
    { 'sec-fetch-site': 'same-origin', origin: 'https://public-name.example' },
    { 'sec-fetch-site': 'cross-site', origin: 'https://partner.example' },
    { origin: 'https://shop.example' },
    { origin: 'https://public-name.example', host: 'public-name.example' },
  ])('accepts %j', async (headers) => {
    expect((await send(headers)).ok).toBe(true);
  });

  it.each([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site', origin: 'https://blog.shop.example' },
    { 'sec-fetch-site': 'cross-site', origin: 'https://shop.example' },
    { origin: 'https://other.example' },
    { origin: 'https://shop.example:8443' },
    { origin: 'https://shop.example.other.example' },
    { origin: 'http://partner.example' },
    { origin: 'https://other.example', 'x-forwarded-host': 'other.example' },
    { origin: 'null' },
  ])('refuses %j, and gives nothing back', async (headers) => {
    const result = await send(headers);
    expect([result.status, result.input]).toEqual([403, {}]);
    expect(result.formErrors[0]).toMatch(/another site/);
  });

  it.each(['PUT', 'PATCH', 'DELETE'])('covers %s', async (method) => {
    expect((await send({ origin: 'https://other.example' }, method)).status).toBe(403);
  });
});

it('a body without a type is refused', async () => {
  const untyped = request(new TextEncoder().encode('name=Jo'));
  expect(await f.parseRequest(form, untyped)).toMatchObject({ ok: false, status: 415 });
});
