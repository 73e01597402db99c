import * as phrases from '../../i18n/phrases.js';
import type { Reading } from '../../model/control-node.js';

// zod's own formats will not do: `z.email()` refuses international domains, and `z.url()` accepts
// `javascript:`. Each pattern here is one character class, so the time is linear.

const MAILBOX_PART = /^[^\s\p{C}@,;:<>()[\]\\"]+$/u;
const DOMAIN_PART = /^[\p{L}\p{M}\p{N}-]+$/u;
const LONGEST_EMAIL = 254;

function isDomain(domain: string): boolean {
  const parts = domain.split('.');
  const wellFormed = parts.every((part) => DOMAIN_PART.test(part) && !/^-|-$/.test(part));
  return wellFormed && parts.length > 1 && !/\.\d+$/.test(domain);
}

/** Address books and chat apps copy these along, and nobody can see them to take them out. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

export function readEmail(typed: string): Reading {
  const text = typed.replace(INVISIBLE, '').trim();
  const at = text.lastIndexOf('@');
  const valid =
    at > 0 &&
    text.length <= LONGEST_EMAIL &&
    text
      .slice(0, at)
      .split('.')
      .every((part) => MAILBOX_PART.test(part)) &&
    isDomain(text.slice(at + 1));
  return valid ? { value: text } : { issue: { phrase: phrases.email } };
}

/** Converting an international host takes quadratic time, and no real one is longer. */
const LONGEST_AUTHORITY = 1024;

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
  // `URL` lets slips pass: example,com and example..com, and a scheme that was pasted twice.
  if (schemeTyped) return !/^\.|\.\.|[,;]|:$/.test(host.slice(host.lastIndexOf('@') + 1));
  // Without a scheme, a lone word or an e-mail address is more likely a slip than a host.
  return isDomain(host) || /^(localhost|(\d{1,3}\.){3}\d{1,3})$/i.test(host);
}

export function readUrl(typed: string): Reading {
  const text = typed.replace(INVISIBLE, '').trim();
  const schemeTyped = /^https?:/i.test(text);
  const address = schemeTyped ? text : `https://${text.replace(/^\/\//, '')}`;
  return isWebAddress(address, schemeTyped)
    ? { value: address }
    : { issue: { phrase: phrases.url } };
}
