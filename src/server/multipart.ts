import { byteText, CHARSET_FIELD, charsetIn, decoderFor } from './charset.js';
import type { Bytes } from './charset.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';

/** The standard allows 70 characters, and a long one would make the search for it slow. */
const BOUNDARY = /;\s*boundary=(?:"([^"]{1,200})"|([^\s";]{1,200})(?:\s|;|$))/i;

const HEAD_END = '\r\n\r\n';

/** A part from its delimiter on. The closing delimiter is one with no content. */
interface Part {
  headers: string;
  head: Bytes;
  content: Bytes;
}

/** Refuses too many entries before a parser builds them all. */
function partsOf(body: Bytes, delimiter: string, limits: Limits): Part[] {
  const text = byteText(body);
  const parts: Part[] = [];
  for (let start = 0; start < text.length;) {
    enforce(limits, 'entries', parts.length);
    const next = text.indexOf(delimiter, start + 1);
    const whole = text.slice(start, next < 0 ? undefined : next);
    const at = whole.indexOf(HEAD_END);
    const headers = at < 0 ? whole : whole.slice(0, at + HEAD_END.length);
    const bytes = body.subarray(start, (start += whole.length));
    const [head, content] = [bytes.subarray(0, headers.length), bytes.subarray(headers.length)];
    parts.push({ headers, head, content });
  }
  return parts;
}

function declaredIn(parts: readonly Part[]): string | undefined {
  const part = parts.find(({ headers }) => headers.includes(` name="${CHARSET_FIELD}"`));
  return (part && byteText(part.content.subarray(0, 40))) || undefined;
}

/** The platform's parser takes all text for UTF-8, so it is given names and texts in that. */
export function readMultipart(body: Bytes, contentType: string, limits: Limits): Promise<FormData> {
  const [, quoted, boundary = quoted] = BOUNDARY.exec(contentType) ?? [];
  if (!boundary) throw new Error('The content type names no boundary.');
  const parts = partsOf(body, `\r\n--${boundary}`, limits);
  const decode = decoderFor(charsetIn(contentType) ?? declaredIn(parts));
  const recoded = parts.flatMap(({ headers, head, content }) => {
    const unquoted = headers.replace(/name="[^"\r\n]*"/gi, 'name=');
    if (/; ?filename\*?=/i.test(unquoted)) return [decode(head), content];
    const own = charsetIn(unquoted);
    return [decode(head), (own ? decoderFor(own) : decode)(content)];
  });
  const headers = { 'content-type': `multipart/form-data; boundary="${boundary}"` };
  return new Response(new Blob(recoded), { headers }).formData();
}
