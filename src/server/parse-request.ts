import * as phrases from '../i18n/phrases.js';
import type { Definition } from '../model/define-form.js';
import { limitsOf, Refusal } from './limits.js';
import { parseForm, refused } from './parse-form.js';
import type { ParseOptions } from './parse-form.js';
import { readBody } from './read-body.js';
import type { FormResult } from './result.js';

/** What `parseRequest` takes. */
export interface RequestOptions extends ParseOptions {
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

/** A request with neither header comes from no browser, so it carries nobody's cookies unasked. */
function isCrossSite({ headers, url }: Request, trustedOrigins: readonly string[]): boolean {
  const origin = headers.get('origin');
  const trusted = (entry: string): boolean => origin !== 'null' && urlOf(entry)?.origin === origin;
  if (trustedOrigins.some(trusted)) return false;
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  return origin !== null && urlOf(origin)?.host !== (headers.get('host') ?? new URL(url).host);
}

/**
 * Reads and validates a Fetch API request: the query of a GET, or a URL-encoded, multipart or JSON
 * body. It refuses one that was posted from another origin, or that is past a limit.
 */
export async function parseRequest<Of extends Definition>(
  definition: Of,
  request: Request,
  options: RequestOptions = {},
): Promise<FormResult<Of['~form']['values'], Of['~form']['draft']>> {
  if (typeof request.headers?.get !== 'function') {
    throw new Error(
      'parseRequest() takes a Fetch API Request. For a parsed body, use parseForm().',
    );
  }
  if (request.method === 'GET' || request.method === 'HEAD') {
    return parseForm(definition, new URL(request.url).searchParams, options);
  }
  try {
    if (isCrossSite(request, options.trustedOrigins ?? [])) {
      throw new Refusal(403, { phrase: phrases.crossSite });
    }
    return await parseForm(definition, await readBody(request, limitsOf(options.limits)), options);
  } catch (error) {
    return refused(error, options);
  }
}
