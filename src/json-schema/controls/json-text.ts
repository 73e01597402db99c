import * as phrases from '../../i18n/phrases.js';
import type { Reading } from '../../model/control-node.js';
import { codeTable } from '../../renderer/features/json-schema.js';
import type { Codec } from './codec.js';
import { verbatim } from './text.js';
import { textView } from './text-view.js';

/** Deeper values would overflow the stack of whatever compares or checks them. */
const DEEPEST = 500;

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const IN_STRING = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where a text stops being JSON. Engines tell that in different words, or not at all. */
function faultIn(text: string): number | undefined {
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at += token?.length ?? 0;
    return token;
  }

  function takeMark(mark: string): boolean {
    take(SPACE);
    return text[at] === mark && !!++at;
  }

  function takeString(): boolean {
    if (!takeMark('"')) return false;
    while (take(IN_STRING));
    return !!take(/"/y);
  }

  function takeValue(depth: number): boolean {
    const end = takeMark('[') ? ']' : takeMark('{') && '}';
    if (!end)
      return text[at] === '"'
        ? takeString()
        : !!take(/true|false|null/y) || isFinite(Number(take(NUMBER)));
    if (takeMark(end)) return true;
    do {
      const hasKey = end === ']' || (takeString() && takeMark(':'));
      if (!hasKey || depth === DEEPEST || !takeValue(depth + 1)) return false;
    } while (takeMark(','));
    return takeMark(end);
  }

  return takeValue(0) && take(SPACE) !== undefined && at === text.length ? undefined : at;
}

const pretty = (value: unknown): string => JSON.stringify(value, null, 2);

function read(text: string): Reading {
  if (!text.trim()) return {};
  const at = faultIn(text);
  if (at === undefined) return { value: pretty(JSON.parse(text)) };
  const lines = text.slice(0, at).split('\n');
  const place = { line: lines.length, column: [...(lines.at(-1) as string)].length + 1 };
  return { issue: { phrase: phrases.jsonSyntax, params: () => place } };
}

/** Any value, typed as JSON. */
export function jsonCodec(hidden: boolean): Codec {
  const behaviour = {
    placeholder: () => 'JSON',
    attributes: { dir: 'ltr', spellCheck: false, autoCapitalize: 'none' },
    view: { ...textView(true), table: codeTable },
  };
  return {
    make: verbatim(hidden ? 'hidden' : 'textarea', {
      read,
      ...(hidden ? { invisible: true } : behaviour),
    }),
    show: pretty,
    take: (held) => JSON.parse(held as string),
  };
}
