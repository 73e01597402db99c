import * as phrases from '../i18n/phrases.js';
import { Refusal } from './limits.js';

/** `Uint8Array<ArrayBuffer>`, which TypeScript before 5.7 cannot read. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** A browser fills a hidden input of this name with the encoding that it posts in. */
export const CHARSET_FIELD = '_charset_';

/** The encoding that a `Content-Type` declares. */
export function charsetIn(contentType: string): string | undefined {
  return /;\s{0,9}charset="?([^\s";]{1,40})/i.exec(contentType)?.[1];
}

export function wrongEncoding(status: number, encoding: string): Refusal {
  const params = (): Record<string, string> => ({ encoding: encoding.toUpperCase() });
  return new Refusal(status, { phrase: phrases.wrongEncoding, params });
}

/** Decodes text, and refuses bytes that would become U+FFFD. */
export function decoderFor(charset = 'UTF-8'): (bytes: Bytes) => string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    throw wrongEncoding(415, charset);
  }
  // Unless it streams, Node 20 takes windows-1252 for Latin-1, and loses the euro sign.
  const stream = decoder.encoding === 'windows-1252';
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      throw wrongEncoding(400, charset);
    }
  };
}

/** One character for each byte, to find ASCII in bytes of any encoding. */
export function byteText(bytes: Bytes): string {
  return new TextDecoder('latin1').decode(bytes);
}
