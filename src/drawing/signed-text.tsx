/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { Text } from '../i18n/text.js';
import { h } from './jsx.js';

/** Keeps the minus of a number before its digits on a right-to-left page. */
export function drawSigned(text: Text): ReactNode {
  const isNegative = typeof text === 'string' && /^\P{L}{0,3}[-−]\P{L}{0,2}\d/u.test(text);
  return isNegative ? <bdi suppressHydrationWarning>{text}</bdi> : text;
}
