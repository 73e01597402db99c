import { isElement, plainText } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { createElement, Fragment } from '../model/borrowed-react.js';
import { holdsComponent, isComponent } from '../model/component-text.js';

// A browser's translator swaps text nodes for elements of its own. React copes where a string is
// all that an element holds. Any other text node it can no longer change, remove or insert before,
// so the element around one gets a key that follows the text, and is replaced whole.

/** A key that changes with a text, be it a string or elements. */
export function keyOf(text: unknown): string {
  if (Array.isArray(text)) return text.map(keyOf).join();
  if (isElement(text)) return `<${keyOf(Object.values(text.props))}`;
  return typeof text === 'string' || typeof text === 'number' ? `${text}` : '';
}

/** The key for an element that holds nothing but this text. A string needs none. */
export function keyUnlessString(text: Text): string | undefined {
  return typeof text === 'string' ? undefined : keyOf(text);
}

/** A text for a place that takes no tags. Components stay, since only React can tell their text. */
export function withoutTags(text: Text): Text {
  if (!holdsComponent(text)) return plainText(text);
  if (Array.isArray(text)) return createElement(Fragment, null, ...text.map(withoutTags));
  return isElement(text) && !isComponent(text) ? withoutTags(text.props.children) : text;
}
