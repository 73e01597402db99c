import { defaultLocale } from '../../i18n/default-locale.js';
import type { Locale } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { formOf } from '../../model/define-form.js';
import type { Definition } from '../../model/define-form.js';
import { messagesOfBody } from './body.js';
import { fold, pathOf, subjectOf } from './names.js';

/** A body that was read as text may be JSON. A page of HTML is no message. */
function parsed(body: unknown): unknown {
  const unread = body as Partial<Response & Promise<unknown>> | null | undefined;
  if (typeof unread?.json === 'function' || typeof unread?.then === 'function') {
    throw new Error('errorsFrom() takes the body of an answer: await response.json().');
  }
  if (typeof body !== 'string') return body;
  try {
    return JSON.parse(body);
  } catch {
    return /^\s*</.test(body) ? undefined : body;
  }
}

/** Above the form, "can't be blank" has to say what it is about. */
function named(subject: string, message: string): string {
  if (fold(message).includes(fold(subject))) return message;
  return `${subject.replace(/^./, (first) => first.toUpperCase())}: ${message}`;
}

/**
 * The errors in the body of a failed answer from Laravel, Rails, Django REST framework, ASP.NET,
 * JSON:API or RFC 9457, at the form's own paths. What names no field becomes a form error, and so
 * does a body with no message: the result never counts as a success.
 */
export function errorsFrom(
  definition: Definition,
  body: unknown,
  options?: {
    /** The language of the message that stands in where the body has none. */
    locale?: Locale;
  },
): { errors: Record<string, string[]>; formErrors: string[] } {
  const { plan } = formOf(definition);
  const locale = options?.locale ?? defaultLocale;
  const byPath = new Map<string | undefined, Set<string>>();
  const found = messagesOfBody(plan, parsed(body));
  for (const [names, message = builtIn(phrases.invalid, locale)] of found) {
    const path = pathOf(plan, names);
    const text = path ? message : named(subjectOf(plan, names), message);
    byPath.set(path, (byPath.get(path) ?? new Set<string>()).add(text));
  }
  const formErrors = byPath.size
    ? [...(byPath.get(undefined) ?? [])]
    : [builtIn(phrases.submitFailed, locale)];
  const errors = [...byPath].flatMap(([path, texts]) =>
    path ? [[path, [...texts]] as const] : [],
  );
  return { errors: Object.fromEntries(errors) as Record<string, string[]>, formErrors };
}
