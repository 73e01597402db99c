import type { Behaviour } from '../../model/control-node.js';
import { isObject } from '../../model/data.js';
import { makeControl } from '../../model/make-control.js';
import { asText } from '../json.js';
import type { Codec } from './codec.js';
import { textView } from './text-view.js';

/** Chromium rewrites the domain in a `type="email"`. */
const EMAIL = {
  type: 'text',
  inputMode: 'email',
  autoCapitalize: 'none',
  spellCheck: false,
  dir: 'ltr',
};

/** The text as a page gives it back. An object is the value of another field with the same name. */
export function writePlain(value: unknown): string {
  const text = isObject(value) ? '' : String(value ?? '');
  return text.replace(/\r\n?/g, '\n').replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/** A control that gives its text as it is. */
export function verbatim(kind: string, behaviour: Partial<Behaviour>): Codec['make'] {
  return (name, label, options) =>
    makeControl(kind, name, label, options, {
      shape: 'text',
      empty: '',
      write: writePlain,
      read: (text: string) => (text ? { value: text } : {}),
      ...behaviour,
    });
}

function behaviourOf(kind: string, suggestions: readonly unknown[]): Partial<Behaviour> {
  if (kind === 'hidden') return { invisible: true };
  const attributes = kind === 'email' ? EMAIL : { type: kind };
  if (kind !== 'password') return { attributes, view: textView(kind === 'textarea', suggestions) };
  return { attributes, secret: true, view: textView(false) };
}

export function textCodec(kind: string, suggestions: readonly unknown[], trim?: boolean): Codec {
  const trims = trim ?? (kind === 'email' || kind === 'url');
  return {
    make: verbatim(kind, behaviourOf(kind, suggestions)),
    show: asText,
    take(held, start) {
      const text = trims ? (held as string).trim() : (held as string);
      return typeof start === 'string' && start.includes('\r\n')
        ? text.replaceAll('\n', '\r\n')
        : text;
    },
  };
}
