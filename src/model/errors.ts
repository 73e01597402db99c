import { isElement } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { isObject } from './data.js';

/** The messages of one field, or those of the fields and rows inside it. */
type ErrorTree<Message> =
  | Message
  | undefined
  | readonly ErrorTree<Message>[]
  | { readonly [name: string]: ErrorTree<Message> };

/** Errors that the app adds to a form. A path is dotted: `address.city`, `items.2.qty`. */
export interface Errors<Message = Text> {
  errors?: Readonly<Record<string, Message | readonly Message[] | undefined>>;
  formErrors?: readonly Message[];
}

/** As `Errors`, with the messages nested as the values are. */
export interface NestedErrors<Message = Text> {
  errors?: Readonly<Record<string, ErrorTree<Message>>>;
  formErrors?: readonly Message[];
}

type PathMessage = [path: string | undefined, message: Text];

/** Deeper than any form, and an end to an object that holds itself. */
const DEEPEST = 20;

function messagesIn(given: unknown, path: string | undefined, depth = DEEPEST): PathMessage[] {
  if (!given || !depth) return [];
  if (!isObject(given) || isElement(given)) return [[path, given as Text]];
  // A handler may return some API's answer by chance, and React cannot draw its error objects.
  const { message } = given;
  if (typeof message === 'string' || isElement(message)) return [[path, message as Text]];
  return Object.entries(given).flatMap(([name, inner]) => {
    // In a list, a message is the field's own, and anything else stands for a row.
    const isOwn =
      Array.isArray(given) &&
      (!isObject(inner) || isElement(inner) || typeof inner['message'] === 'string');
    return messagesIn(inner, path && !isOwn ? `${path}.${name}` : path, depth - 1);
  });
}

/** Each message with its path; a form error has none. Any other value holds no errors. */
export function listErrors(given: unknown): PathMessage[] {
  const { errors, formErrors } = (isObject(given) ? given : {}) as Errors;
  const byPath = isObject(errors) ? Object.entries(errors) : [[undefined, errors] as const];
  return [[undefined, formErrors] as const, ...byPath].flatMap(([path, it]) =>
    messagesIn(it, path),
  );
}

export function definitionError(name: string, problem: string): Error {
  return new Error(`Field "${name}": ${problem}`);
}

export function unknownName(name: string): never {
  throw new Error(`The form has no field or button named "${name}".`);
}
