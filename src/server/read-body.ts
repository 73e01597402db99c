import * as phrases from '../i18n/phrases.js';
import { enforce, Refusal } from './limits.js';
import type { Limits } from './limits.js';

/** Counts while it streams, because `Content-Length` may be absent or false. */
async function readBytes(request: Request, limits: Limits): Promise<Blob> {
  enforce(limits, 'bodySize', Number(request.headers.get('content-length')) || 0);
  const reader = request.body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      enforce(limits, 'bodySize', (size += part.value.byteLength));
      chunks.push(part.value);
    }
  } finally {
    // Not cancelled: in Node that destroys the socket, and the refusal would never arrive.
    reader?.releaseLock();
  }
  return new Blob(chunks);
}

/** Refuses too many entries before a parser builds them all. */
function limitSeparators(text: string, separator: string, limits: Limits): void {
  let count = 0;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
    enforce(limits, 'entries', ++count);
  }
}

async function readUrlEncoded(body: Blob, _: string, limits: Limits): Promise<URLSearchParams> {
  const text = await body.text();
  limitSeparators(text, '&', limits);
  return new URLSearchParams(text);
}

/** The standard allows 70 characters, and a long one would make the search for it slow. */
const BOUNDARY = /;\s*boundary=(?:"([^"]{1,200})"|([^\s";]{1,200})(?:\s|;|$))/i;

async function readMultipart(body: Blob, contentType: string, limits: Limits): Promise<FormData> {
  const [, quoted, boundary = quoted] = BOUNDARY.exec(contentType) ?? [];
  if (!boundary) throw new Error('The content type names no boundary.');
  limitSeparators(await body.text(), `\r\n--${boundary}`, limits);
  const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
  return new Response(body, { headers }).formData();
}

/** Without a bound, a body of nothing but brackets would count as one entry and fill the memory. */
const BRACKETS_AN_ENTRY = 8;

async function readJson(body: Blob, _: string, limits: Limits): Promise<unknown> {
  const text = await body.text();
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

type Parser = (body: Blob, contentType: string, limits: Limits) => Promise<unknown>;

function parserFor(mediaType: string): Parser {
  if (mediaType === 'application/x-www-form-urlencoded') return readUrlEncoded;
  if (mediaType === 'multipart/form-data') return readMultipart;
  if (mediaType === 'application/json') return readJson;
  throw new Refusal(415, { phrase: phrases.unsupportedType });
}

export async function readBody(request: Request, limits: Limits): Promise<unknown> {
  const contentType = request.headers.get('content-type') ?? '';
  const parser = parserFor(contentType.replace(/;.*/s, '').trim().toLowerCase());
  if (request.bodyUsed) {
    throw new Error('The body of this request has been read. Give what it held to parseForm().');
  }
  try {
    return await parser(await readBytes(request, limits), contentType, limits);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, { phrase: phrases.brokenBody });
  }
}
