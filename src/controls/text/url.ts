import * as phrases from '../../i18n/phrases.js';
import type { Reading } from '../../model/control-node.js';
import { isDomain } from './domain.js';
import { unwrapped, withoutMarks } from './pasted.js';

/** Converting an international host takes quadratic time, and no real one is longer. */
const LONGEST_AUTHORITY = 1024;

/** `URL` lets slips pass: example,com and example..com, quotes, and a scheme pasted twice. */
const SLIP_IN_HOST = /^\.|\.\.|(?![._·・。-])[\p{P}$+=`~]/u;

function isWebAddress(address: string, schemeTyped: boolean): boolean {
  const authority = /^https?:\/\/([^/?#]+)/i.exec(address)?.[1];
  if (!authority || authority.length > LONGEST_AUTHORITY || /[\s\p{Cc}\\]/u.test(address)) {
    return false;
  }
  try {
    new URL(address);
  } catch {
    return false;
  }
  const host = authority.replace(/:\d{1,5}$/, '');
  if (schemeTyped) return /\]$/.test(host) || !SLIP_IN_HOST.test(host.replace(/.*@/, ''));
  // Without a scheme, a lone word or an e-mail address is more likely a slip than a host.
  return isDomain(host) || /^(localhost|(\d{1,3}\.){3}\d{1,3})$/i.test(host);
}

const OPENERS: Partial<Record<string, string>> = { ')': '(', ']': '[', '>': '<', '）': '（' };

/** Whether the last character of an address closes something that was opened outside it. */
function closesSentence(text: string): boolean {
  const last = text.slice(-1);
  const count = (character: string): number => text.split(character).length - 1;
  const opener = OPENERS[last];
  if (opener) return count(last) > count(opener);
  return /["”»`]/.test(last) ? count(last) === 1 && !/[“«]/.test(text) : /[,;。、，]/.test(last);
}

/** A path may end in a full stop, as `/wiki/Apple_Inc.` does, so that goes only where it cannot. */
function withoutPunctuation(text: string, rounds = 3): string {
  const rest = text.slice(0, -1);
  const endsHost = !/[/?#]/.test(rest.replace(/^(https?:)?\/\//i, ''));
  const isStop = /[.!]$/.test(text) && (endsHost || closesSentence(rest));
  return rounds && (isStop || closesSentence(text)) ? withoutPunctuation(rest, rounds - 1) : text;
}

export function readUrl(typed: string): Reading {
  const text = withoutPunctuation(unwrapped(withoutMarks(typed)));
  const schemeTyped = /^https?:/i.test(text);
  const address = schemeTyped ? text : `https://${text.replace(/^\/\//, '')}`;
  return isWebAddress(address, schemeTyped)
    ? { value: address }
    : { issue: { phrase: phrases.url } };
}
