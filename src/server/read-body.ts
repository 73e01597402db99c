import * as phrases from '../i18n/phrases.js';
import { isObject } from '../model/data.js';
import { charsetIn, decoderFor } from './charset.js';
import type { Bytes } from './charset.js';
import type { Incoming } from './incoming.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';
import { readMultipart } from './multipart.js';
import { readUrlEncoded } from './url-encoded.js';

/** Counts while it streams, because `Content-Length` may be absent or false. */
async function readBytes({ header, read }: Incoming, limits: Limits): Promise<Bytes> {
  enforce(limits, 'bodySize', Number(header('content-length')) || 0);
  const chunks: BlobPart[] = [];
  let size = 0;
  await read((chunk) => {
    enforce(limits, 'bodySize', (size += chunk.length));
    chunks.push(chunk);
  });
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Without a bound, a body of nothing but brackets would count as one entry and fill the memory. */
const BRACKETS_AN_ENTRY = 8;

function readJson(body: Bytes, contentType: string, limits: Limits): unknown {
  const text = decoderFor(charsetIn(contentType))(body).replace(/^\ufeff/, '');
  let quoted = false;
  let commas = 0;
  let brackets = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (character === ',') enforce(limits, 'entries', ++commas);
    else if (character === '[' || character === '{') {
      enforce(limits, 'entries', ++brackets / BRACKETS_AN_ENTRY);
    }
  }
  return JSON.parse(text);
}

type Parser = (body: Bytes, contentType: string, limits: Limits) => unknown;

function parserFor(mediaType: string, isPatch: boolean): Parser {
  if (mediaType === 'application/x-www-form-urlencoded') return readUrlEncoded;
  if (mediaType === 'multipart/form-data') return readMultipart;
  if (mediaType === 'application/json') return readJson;
  if (mediaType === 'application/merge-patch+json' && isPatch) return readJson;
  throw new Refusal(415, { phrase: phrases.unsupportedType });
}

/** What a body parser left. One for multipart keeps the files elsewhere, so they would be lost. */
function parsedEarlier({ parsed }: Incoming, parser: Parser): object {
  if (isObject(parsed) && !ArrayBuffer.isView(parsed) && parser !== readMultipart) return parsed;
  throw new Error('The body of this request has been read. Give what it held to parseForm().');
}

export async function readBody(
  incoming: Incoming,
  limits: Limits,
  isPatch: boolean,
): Promise<unknown> {
  const contentType = incoming.header('content-type') ?? '';
  const parser = parserFor(contentType.replace(/;.*/s, '').trim().toLowerCase(), isPatch);
  if (incoming.bodyUsed) return parsedEarlier(incoming, parser);
  try {
    return await parser(await readBytes(incoming, limits), contentType, limits);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, { phrase: phrases.brokenBody });
  }
}

export function readQuery({ url }: Incoming, limits: Limits): URLSearchParams {
  const query = /^[^?#]*\?([^#]*)/.exec(url)?.[1];
  return readUrlEncoded(new TextEncoder().encode(query), '', limits);
}
