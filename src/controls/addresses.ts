import type { Reading } from '../model/nodes.js';

// zod's own formats will not do: `z.email()` refuses international domains, and `z.url()` accepts
// `javascript:`. Each pattern here is one character class, so the time is linear.

const MAILBOX_PART = /^[^\s\p{C}@,;:<>()[\]\\"]+$/u;
const DOMAIN_PART = /^[\p{L}\p{M}\p{N}-]+$/u;
const LONGEST_EMAIL = 254;

function isDomain(domain: string): boolean {
  const parts = domain.split('.');
  const wellFormed = parts.every((part) => DOMAIN_PART.test(part) && !/^-|-$/.test(part));
  return wellFormed && parts.length > 1 && !/^\d+$/.test(parts.at(-1) ?? '');
}

export function readEmail(text: string): Reading {
  const at = text.lastIndexOf('@');
  const valid =
    at > 0 &&
    text.length <= LONGEST_EMAIL &&
    text
      .slice(0, at)
      .split('.')
      .every((part) => MAILBOX_PART.test(part)) &&
    isDomain(text.slice(at + 1));
  return valid ? { value: text } : { issue: { key: 'email' } };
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
  // Without a scheme, a lone word or an e-mail address is more likely a slip than a host.
  const host = authority.replace(/:\d{1,5}$/, '');
  return schemeTyped || isDomain(host) || /^(localhost|(\d{1,3}\.){3}\d{1,3})$/i.test(host);
}

export function readUrl(text: string): Reading {
  const schemeTyped = /^https?:/i.test(text);
  const address = schemeTyped ? text : `https://${text.replace(/^\/\//, '')}`;
  return isWebAddress(address, schemeTyped) ? { value: address } : { issue: { key: 'url' } };
}
