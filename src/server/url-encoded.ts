import { byteText, CHARSET_FIELD, charsetIn, decoderFor, wrongEncoding } from './charset.js';
import type { Bytes } from './charset.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';

const [SPACE, PERCENT, AMPERSAND, PLUS, EQUALS] = [0x20, 0x25, 0x26, 0x2b, 0x3d];

const DECLARED = `(?:^|&)${CHARSET_FIELD}=([\\w.-]{1,40})`;

/** Not a number for a byte that is no hexadecimal digit. */
function hexDigit(byte = 0): number {
  return parseInt(String.fromCharCode(byte), 16);
}

/** Undoes `+` and `%XX` in place. */
function unescaped(bytes: Bytes): Bytes {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const escaped = byte === PERCENT ? hexDigit(bytes[at + 1]) * 16 + hexDigit(bytes[at + 2]) : NaN;
    if (escaped >= 0) at += 2;
    bytes[length++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
  }
  return bytes.subarray(0, length);
}

/** Reads from bytes, because `URLSearchParams` would take them all for UTF-8. */
export function readUrlEncoded(body: Bytes, contentType: string, limits: Limits): URLSearchParams {
  const charset = charsetIn(contentType) ?? new RegExp(DECLARED).exec(byteText(body))?.[1];
  // Its separators are two bytes each, so it would be cut into nonsense.
  if (charset && /utf-16|unicode$|ucs/i.test(charset)) throw wrongEncoding(415, charset);
  const decode = decoderFor(charset);
  const entries = new URLSearchParams();
  for (let start = 0, count = 0; start < body.length;) {
    enforce(limits, 'entries', ++count);
    const end = body.indexOf(AMPERSAND, start);
    const entry = body.subarray(start, end < 0 ? undefined : end);
    const split = entry.includes(EQUALS) ? entry.indexOf(EQUALS) : entry.length;
    const name = decode(unescaped(entry.subarray(0, split))).replace(/^\ufeff/, '');
    entries.append(name, decode(unescaped(entry.subarray(split + 1))));
    start += entry.length + 1;
  }
  return entries;
}
