import { TOO_LONG } from '../../controls/number/read-number.js';
import type { Issue } from '../../i18n/issue.js';
import * as phrases from '../../i18n/phrases.js';
import { inPlace } from '../wording.js';

/** Deeper values would overflow the stack of whatever compares or checks them. */
const DEEPEST = 500;

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const IN_STRING = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** A whole number that would come out with other digits, and so be another's id. */
function isRounded(number: string): boolean {
  return /^-?\d{16,}$/.test(number) && `${Number(number)}` !== number;
}

function syntaxIssue(before: string): Issue {
  const lines = before.split('\n');
  const place = { line: lines.length, column: [...(lines.at(-1) as string)].length + 1 };
  return { phrase: phrases.jsonSyntax, params: () => place };
}

/**
 * Where a text stops being JSON, which engines tell in different words or not at all. Or else what
 * `JSON.parse` would lose of it.
 */
export function issueInJson(text: string): Issue | undefined {
  let at = 0;
  let loss: Issue | undefined;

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

  function takeNumber(): boolean {
    const number = take(NUMBER);
    if (number && isRounded(number)) loss ??= inPlace(TOO_LONG.issue as Issue, [number]);
    return isFinite(Number(number));
  }

  function takeKey(seen: Set<string>): boolean {
    const from = at;
    if (!takeString()) return false;
    const key = JSON.parse(text.slice(from, at)) as string;
    if (seen.has(key)) loss ??= { phrase: phrases.repeatedKey, params: () => ({ key }) };
    seen.add(key);
    return takeMark(':');
  }

  function takeValue(depth: number): boolean {
    const end = takeMark('[') ? ']' : takeMark('{') && '}';
    if (!end) return text[at] === '"' ? takeString() : !!take(/true|false|null/y) || takeNumber();
    if (takeMark(end)) return true;
    const keys = new Set<string>();
    do {
      const hasKey = end === ']' || takeKey(keys);
      if (!hasKey || depth === DEEPEST || !takeValue(depth + 1)) return false;
    } while (takeMark(','));
    return takeMark(end);
  }

  const isJson = takeValue(0) && take(SPACE) !== undefined && at === text.length;
  return isJson ? loss : syntaxIssue(text.slice(0, at));
}
