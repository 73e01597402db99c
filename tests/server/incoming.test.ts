import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as f from 'bootstrap-form-kit';
import { describe, expect, onTestFinished, test } from 'vitest';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';

const form = f.defineForm([f.text('name', 'Name'), f.upload('photo', 'Photo')]);

/** Each character stands for one byte. */
const bytes = (latin1: string) => Buffer.from(latin1, 'latin1');

function message(body: string, headers = {}, more = {}) {
  const all = { 'content-type': URL_ENCODED, ...headers };
  return Object.assign(Readable.from([bytes(body)]), { method: 'POST', headers: all }, more);
}

const part = (name: string, content: string, more = '') =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`;

describe('an IncomingMessage', () => {
  test.each(['/?name=J%C3%B6#a', '//[?name=J%C3%B6'])(
    'is read from the query of %s',
    async (url) => {
      const result = await f.parseRequest(form, message('', {}, { method: 'GET', url }));
      expect(result.values.name).toBe('Jö');
    },
  );

  test.each([
    [{ origin: 'https://shop.example', host: 'Shop.example' }, true],
    [{ origin: 'https://shop.example', ':authority': 'shop.example' }, true],
    [{ origin: 'null' }, false],
    [{ origin: 'null', host: 'shop.example', 'sec-fetch-site': 'same-origin' }, true],
    [{ origin: 'null', host: 'shop.example' }, false],
    [{ origin: 'capacitor://localhost', 'sec-fetch-site': 'cross-site' }, true],
    [{ origin: 'chrome-extension://abc', 'sec-fetch-site': 'cross-site' }, true],
    [{ origin: 'capacitor://other', 'sec-fetch-site': 'cross-site' }, false],
    [{ origin: 'ionic://localhost', 'sec-fetch-site': 'cross-site' }, false],
  ])('with %j is accepted: %s', async (headers, ok) => {
    const trustedOrigins = ['capacitor://localhost', 'chrome-extension://ABC/', 'null'];
    expect((await f.parseRequest(form, message('', headers), { trustedOrigins })).ok).toBe(ok);
  });

  test('that was read gives its parsed body, unless that has lost something', async () => {
    async function parseUsed(body, type = URL_ENCODED) {
      const used = message('name=Jo', { 'content-type': type }, { body });
      await text(used);
      return f.parseRequest(form, used);
    }
    expect((await parseUsed({ name: 'Jo' })).values.name).toBe('Jo');
    await expect(parseUsed(undefined)).rejects.toThrow('has been read');
    await expect(parseUsed(bytes('name=Jo'))).rejects.toThrow('has been read');
    await expect(parseUsed({ name: 'Jo' }, MULTIPART)).rejects.toThrow('has been read');
  });

  test('is no data for parseForm', async () => {
    await expect(f.parseForm(form, message(''))).rejects.toThrow('Use parseRequest()');
  });

  async function connected() {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const headers = { 'content-type': URL_ENCODED };
    const { port } = server.address();
    const client = request({ host: '127.0.0.1', port, method: 'POST', headers, agent: false });
    client.on('error', () => {}).write('name=Johanna');
    onTestFinished(() => void (client.destroy(), server.close()));
    const [req, res] = await once(server, 'request');
    return { client, req, res };
  }

  test('can still be answered when its body goes past the limit', async () => {
    const { client, req, res } = await connected();
    res.writeHead((await f.parseRequest(form, req, { limits: { bodySize: 9 } })).status).end();
    expect((await once(client, 'response'))[0].statusCode).toBe(413);
  });

  test('gives 400 when the sender leaves', async () => {
    const { client, req } = await connected();
    const parsing = f.parseRequest(form, req);
    client.destroy();
    expect((await parsing).status).toBe(400);
  });
});

describe('encodings', () => {
  const send = (type, body) => f.parseRequest(form, message(body, { 'content-type': type }));

  test.each([
    ['é €', `${URL_ENCODED}; charset=ISO-8859-1`, 'name=%E9+%80'],
    ['Žofie', `${URL_ENCODED};charset="windows-1250"`, 'name=\x8eofie'],
    ['表', URL_ENCODED, 'name=%95%5C&_charset_=Shift_JIS'],
    ['100% %zz a=b', URL_ENCODED, '\xef\xbb\xbfname=100%+%zz+a=b&&photo'],
    ['5%', URL_ENCODED, 'name=5%'],
    ['\ufffd', URL_ENCODED, 'name=%EF%BF%BD'],
    ['é', 'application/json; charset=latin1', '{"name":"\xe9"}'],
    ['é', 'application/json', '\xef\xbb\xbf{"name":"\xc3\xa9"}'],
    [
      'é',
      'application/json; charset=utf-16',
      Buffer.from('\ufeff{"name":"é"}', 'utf16le').toString('latin1'),
    ],
    ['é', `${MULTIPART}; charset=latin1`, `${part('name', '\xe9')}--b--`],
    ['é', MULTIPART, `${part('name', '\xe9')}${part('_charset_', 'latin1')}--b--`],
    [
      'Ж',
      MULTIPART,
      `${part('name', '\xc6', '\r\nContent-Type: text/plain; charset=cp1251')}--b--`,
    ],
  ])('reads %s from %s', async (name, type, body) => {
    expect((await send(type, body)).values.name).toBe(name);
  });

  test('the name of a file is decoded, and its bytes are not', async () => {
    const file = part('photo', '\xff\xe9', '; filename="caf\xe9.png"');
    const { photo } = (await send(`${MULTIPART}; charset=latin1`, `${file}--b--`)).values;
    expect([photo.name, await photo.bytes()]).toEqual(['café.png', new Uint8Array([255, 233])]);
  });

  test.each([
    [400, 'UTF-8', URL_ENCODED, 'name=%E9'],
    [400, 'UTF-8', URL_ENCODED, 'name=\xe9'],
    [400, 'UTF-8', 'application/json', '{"name":"\xe9"}'],
    [400, 'UTF-8', MULTIPART, `${part('name', '\xe9')}--b--`],
    [400, 'UTF-8', MULTIPART, `${part('photo', 'a', '; filename="\xe9"')}--b--`],
    [400, 'SHIFT_JIS', `${URL_ENCODED}; charset=Shift_JIS`, 'name=%95'],
    [415, 'EBCDIC', `${URL_ENCODED}; charset=ebcdic`, 'name=Jo'],
    [415, 'UTF-16', `${URL_ENCODED}; charset=utf-16`, 'name=Jo'],
  ])('answers %i and names %s for %s', async (status, encoding, type, body) => {
    expect(await send(type, body)).toMatchObject({
      status,
      formErrors: [`The text of the form could not be read in the encoding ${encoding}.`],
    });
  });

  test('a query is held to UTF-8 too', async () => {
    const result = await f.parseRequest(form, new Request('https://shop.example/?name=%E9'));
    expect(result.formErrors[0]).toContain('UTF-8');
  });
});
