import { isElement, plainText } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { isObject } from './data.js';

export function isComponent({ type }: { type: unknown }): boolean {
  return typeof type === 'function' || isObject(type);
}

/** Whether part of a text is a component with no text inside, such as `<FormattedMessage>`. */
export function holdsComponent(text: Text): boolean {
  if (Array.isArray(text)) return text.some(holdsComponent);
  if (!isElement(text)) return false;
  const { children } = text.props;
  return (isComponent(text) && !plainText(children)) || holdsComponent(children);
}
