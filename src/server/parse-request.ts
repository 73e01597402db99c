import * as phrases from '../i18n/phrases.js';
import type { Definition } from '../model/define-form.js';
import { incomingOf } from './incoming.js';
import type { Incoming, NodeRequest } from './incoming.js';
import { limitsOf, Refusal } from './limits.js';
import { parseForm, refused } from './parse-form.js';
import type { ParseOptions } from './parse-form.js';
import { readBody, readQuery } from './read-body.js';
import type { EditResult, FormResult } from './result.js';

/** What `parseRequest` takes. */
export interface RequestOptions<Defaults = unknown> extends ParseOptions<Defaults> {
  /** Other origins that may post this form, such as `'https://www.example.com'`. */
  trustedOrigins?: readonly string[];
}

function urlOf(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** `URL` has an `origin` for the web's own schemes alone, and none for `capacitor://localhost`. */
function originOf(text: string): string | undefined {
  const url = urlOf(text);
  return url && `${url.protocol}//${url.host}`.toLowerCase();
}

/** A request with neither header comes from no browser, so it carries nobody's cookies unasked. */
function isCrossSite({ header, url }: Incoming, trustedOrigins: readonly string[]): boolean {
  const origin = header('origin')?.toLowerCase();
  if (origin && trustedOrigins.map(originOf).includes(origin)) return false;
  const site = header('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  if (origin === undefined) return false;
  const host = header('host')?.toLowerCase() ?? urlOf(url)?.host;
  return !host || urlOf(origin)?.host !== host;
}

/** Reads and validates an edit of a stored record, and also tells its `changes`. */
export function parseRequest<Of extends Definition>(
  definition: Of,
  request: Request | NodeRequest,
  options: RequestOptions<NoInfer<Of['~form']['defaults']>> & { defaultValues: object },
): Promise<EditResult<Of>>;
/**
 * Reads and validates a Fetch API request or Node's `IncomingMessage`: the query of a GET, or a
 * URL-encoded, multipart or JSON body. It refuses one that was posted from another origin, or that
 * is past a limit.
 */
export function parseRequest<Of extends Definition>(
  definition: Of,
  request: Request | NodeRequest,
  options?: RequestOptions<NoInfer<Of['~form']['defaults']>>,
): Promise<FormResult<Of['~form']['values'], Of['~form']['draft']>>;
export async function parseRequest(
  definition: Definition,
  request: Request | NodeRequest,
  options: RequestOptions = {},
): Promise<FormResult> {
  const incoming = incomingOf(request);
  const limits = limitsOf(options.limits);
  try {
    if (incoming.method === 'GET' || incoming.method === 'HEAD') {
      return await parseForm(definition, readQuery(incoming, limits), options);
    }
    if (isCrossSite(incoming, options.trustedOrigins ?? [])) {
      throw new Refusal(403, { phrase: phrases.crossSite });
    }
    return await parseForm(definition, await readBody(incoming, limits, !!options.patch), options);
  } catch (error) {
    return refused(error, options);
  }
}
