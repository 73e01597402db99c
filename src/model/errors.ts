import { isElement, plainText } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { isObject, own, toArray } from './data.js';

/** Errors that the app adds to a form. A path is dotted: `address.city`, `items.2.qty`. */
export interface Errors<Message = Text> {
  errors?: Readonly<Record<string, Message | readonly Message[] | undefined>>;
  formErrors?: readonly Message[];
}

/** A handler may return some API's answer by chance, and React cannot draw its error objects. */
function asText(message: Text): Text {
  return isObject(message) && !isElement(message)
    ? plainText(own(message, 'message') as Text)
    : message;
}

/** Each message with its path; a form error has none. Any other value holds no errors. */
export function listErrors(given: unknown): [path: string | undefined, message: Text][] {
  const { errors, formErrors } = (isObject(given) ? given : {}) as Errors;
  return [[undefined, formErrors] as const, ...Object.entries(errors ?? {})].flatMap(
    ([path, messages]) =>
      toArray<Text>(messages)
        .filter(Boolean)
        .map((message): [string | undefined, Text] => [path, asText(message)]),
  );
}

export function definitionError(name: string, problem: string): Error {
  return new Error(`Field "${name}": ${problem}`);
}

export function unknownName(name: string): never {
  throw new Error(`The form has no field or button named "${name}".`);
}
