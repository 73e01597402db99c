import * as phrases from '../../i18n/phrases.js';
import type { Reading } from '../../model/control-node.js';
import { isDomain } from './domain.js';
import { unwrapped, withoutMarks } from './pasted.js';

const MAILBOX_PART = /^[^\s\p{C}@,;:<>()[\]\\"]+$/u;
/** A stray quote or bullet. The standard allows some of them, so they are refused and not cut. */
const DEBRIS = /^['`*|]|(?![!-~·・])\p{P}/u;
const LONGEST_EMAIL = 254;
/** With room for the subject and body of a link. */
const LONGEST_PASTE = 4000;

const NOT_AN_ADDRESS: Reading = { issue: { phrase: phrases.email } };

function recipientOf(text: string): string {
  const [, recipient] = /^mailto:([^?]*)/i.exec(text) ?? [];
  try {
    return recipient === undefined ? text : decodeURIComponent(recipient).trim();
  } catch {
    return text;
  }
}

export function readEmail(typed: string): Reading {
  if (typed.length > LONGEST_PASTE) return NOT_AN_ADDRESS;
  const text = recipientOf(unwrapped(withoutMarks(typed))).replace(/ ?[.,;。、，；،]$/, '');
  const at = text.lastIndexOf('@');
  const mailbox = text.slice(0, at);
  const valid =
    at > 0 &&
    text.length <= LONGEST_EMAIL &&
    !DEBRIS.test(mailbox) &&
    mailbox.split('.').every((part) => MAILBOX_PART.test(part)) &&
    isDomain(text.slice(at + 1));
  return valid ? { value: text } : NOT_AN_ADDRESS;
}
