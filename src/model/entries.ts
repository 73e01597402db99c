import { isObject, own, toArray } from './data.js';
import type { ItemValue } from './items.js';

// The input of a combobox or of tags: the values that were chosen, and then what is being typed.

/** Text that has not become a value yet. */
export interface TypedText {
  text: string;
}

export function isTypedText(entry: unknown): entry is TypedText {
  return typeof own(entry, 'text') === 'string';
}

export function isEntry(entry: unknown): entry is ItemValue | TypedText {
  return isObject(entry) ? isTypedText(entry) : entry != null;
}

export function valuesIn(input: unknown): ItemValue[] {
  return toArray(input as ItemValue).filter((entry) => entry !== '' && !isTypedText(entry));
}

export function textIn(input: unknown): string {
  return toArray(input).find(isTypedText)?.text ?? '';
}
