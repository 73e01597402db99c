import { NodeState } from '../engine/node-state.js';
import type { Input } from '../engine/node-state.js';
import type { Spelling } from '../i18n/locale.js';
import * as phrases from '../i18n/phrases.js';
import type { ControlNode } from '../model/control-node.js';
import { isBlob, toArray } from '../model/data.js';
import { memberInput } from '../model/input.js';
import type { Plan } from '../model/plan.js';
import { decodeWidgetValue, DERIVED, ROW, TEXT } from '../model/posting.js';
import { claimOf, isStoredFile } from '../model/stored-file.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';
import { indexed, textAt } from './posted.js';
import type { Posted } from './posted.js';
import type { Claims } from './record.js';

const UNREADABLE: Input = { value: null, unreadable: phrases.wrongKind };

/** Deeper than any widget's value, and shallow enough for `JSON.stringify` to get through. */
const DEEPEST_VALUE = 32;

function isScalar(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function isPlain(value: unknown): value is object {
  if (Array.isArray(value)) return !value.includes(undefined);
  return Object.prototype.toString.call(value) === '[object Object]';
}

function isJson(value: unknown, depth = DEEPEST_VALUE): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value == null || isScalar(value)) return true;
  if (!isPlain(value) || !depth) return false;
  return Object.values(value).every((inner) => isJson(inner, depth - 1));
}

/** An upload with nothing chosen posts an empty file without a name, which frameworks rename. */
function isNothing(value: unknown): boolean {
  if (!isBlob(value)) return value == null;
  return !value.size && ['', 'undefined', 'blob'].includes((value as File).name ?? '');
}

/** Every value under a name: repeated entries, the items of an array, or `name[0]`, `name[1]`. */
function listAt(posted: Posted): unknown[] {
  const items = indexed(posted).flatMap(([, item]) => (item.values.length ? item.values : [{}]));
  const direct = posted.values.filter((value) => !Array.isArray(value));
  const named = items.length < (posted.children?.size ?? 0) ? [{}] : [];
  return [...direct, ...items, ...named].filter((value) => !isNothing(value));
}

/** What a body parser makes of a name that came twice, as a widget's mirror and its input do. */
function isRepeated(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 1 && value.every((it) => typeof it === 'string');
}

/** Files and stored files. A form posts the latter as JSON, and a parsed body may hold them as they are. */
function attachedAt(posted: Posted): Input {
  const isOne = posted.values.length === 1 && isStoredFile(posted.values[0]);
  const files = (isOne ? posted.values : listAt(posted))
    .filter((value) => value !== '')
    .map((value) => (typeof value === 'string' ? decodeWidgetValue(value) : value))
    .map((value) => {
      if (isBlob(value)) return 'name' in value && value;
      return isStoredFile(value) && isScalar(value.id) && claimOf(value);
    });
  return files.every(Boolean) ? { value: files } : UNREADABLE;
}

function inputOf(
  { shape, entries }: ControlNode,
  posted: Posted | undefined,
  typedIn: Spelling,
): Input {
  if (!posted) return { value: null };
  const last = posted.values.at(-1);
  if (shape === 'any') {
    const value = typeof last === 'string' ? decodeWidgetValue(last) : last;
    return posted.values.length && isJson(value) ? { value: value ?? null } : UNREADABLE;
  }
  if (shape === 'files' && entries) return attachedAt(posted);
  const list = listAt(posted);
  if (shape === 'files') {
    const files = list.filter((value) => value !== '');
    return files.every((file) => isBlob(file) && 'name' in file) ? { value: files } : UNREADABLE;
  }
  // A hidden input before a checkbox, as Rails draws it, makes two entries; the last one counts.
  const takesList = shape === 'choices' || shape === 'flag' || isRepeated(last);
  if (!list.every(isScalar) || (posted.children && !takesList)) return UNREADABLE;
  const scalars = list.map((it) => (typeof it === 'string' ? it.replace(/\r\n?/g, '\n') : it));
  return { value: shape === 'choices' ? scalars : (scalars.at(-1) ?? null), typedIn };
}

interface Reader {
  spelling: Spelling;
  limits: Limits;
  /** The fields that the page did not offer. They start from their defaults. */
  unseen: ReadonlySet<string>;
  /** The rows read so far. An inner `repeat` has one count, or its limit would multiply. */
  rowCounts: Map<Plan, number>;
  claims: Claims;
  /** At this level, a name that is left out keeps what the record holds. */
  isPatch: boolean;
}

/** A value that stands where an object belongs. */
function isStray(value: unknown): boolean {
  return !isNothing(value) && value !== '' && !isPlain(value);
}

/** The rows of a list: those with an index, or else each value that was posted under its name. */
function rowsAt(posted: Posted | undefined): [index: string, row: Posted][] {
  const rows = indexed(posted);
  const values = rows.length ? [] : (posted?.values.filter(isStray) ?? []);
  return rows.concat(values.map((value, index) => [`${index}`, { values: [value] }]));
}

/** A form posts a row of plain values as `tags.0.value`, and JSON has the value itself. */
function cellsOf(row: Posted, valueKey: string | undefined): Posted {
  const { values, children } = row;
  if (!valueKey || children?.has(valueKey) || children?.has(ROW)) return row;
  const isEmptyRow = !children && values.every(isPlain);
  return isEmptyRow ? row : { values: [], children: new Map([[valueKey, row]]) };
}

/** Whether a field that follows others was posted as a page without JavaScript showed it. */
function isUnedited(level: Posted | undefined, name: string): boolean {
  const own = level?.children?.get(name);
  const texts = (own ? listAt(own) : []).map((it) =>
    typeof it === 'string' ? it.replace(/\r\n?/g, '\n') : null,
  );
  // A widget posts it twice, and a list in the order of its items.
  const shown = [...new Set(texts)].filter((it) => it !== '').sort();
  return !!level && textAt(level, DERIVED + name) === JSON.stringify(shown);
}

/** What was typed beside the values of a control, unless it is the label that the page showed. */
function typedBeside(level: Posted | undefined, node: ControlNode): string | undefined {
  const posted = node.entries && node.shape !== 'files' && level?.children?.get(TEXT + node.name);
  const texts = posted ? listAt(posted).filter((it) => typeof it === 'string') : [];
  return texts.at(-1) === texts.at(-2) ? undefined : texts.at(-1);
}

function controlInput(node: ControlNode, level: Posted | undefined, spelling: Spelling): Input {
  const text = typedBeside(level, node);
  const isMany = node.shape === 'choices';
  // An empty input says nothing about the values that stand beside it.
  const hasText = isMany ? !!text : text !== undefined;
  if (node.derivation && !hasText && isUnedited(level, node.name)) return {};
  const input = inputOf(node, level?.children?.get(node.name), spelling);
  if (!hasText) return input;
  return { ...input, value: isMany ? [...toArray(input.value), { text }] : { text } };
}

function isNamed(level: Posted | undefined, name: string): boolean {
  return [name, TEXT + name].some((it) => level?.children?.has(it));
}

/** Fills the entries of one level. The definition drives it, so unknown names are never read. */
export function readInput(
  state: NodeState,
  plan: Plan,
  posted: Posted | undefined,
  reader: Reader,
  prefix = '',
): void {
  const stray = posted?.values.find(isStray);
  // A `null` in place of an object empties all of it.
  const isPatch = reader.isPatch && !!posted?.values.every(isPlain);
  for (const member of plan.members) {
    const { node, key, plan: inside } = member;
    const child = state.child(key);
    const own = stray === undefined ? posted?.children?.get(node.name) : { values: [stray] };
    const path = prefix + key;
    if (isPatch && !isNamed(posted, node.name)) {
      reader.claims.unchanged.add(child);
    } else if (reader.unseen.has(path)) {
      child.loadMember(member, memberInput(member, undefined));
      reader.claims.unseen.add(child);
    } else if (node.type === 'control') {
      child.put(stray === undefined ? controlInput(node, posted, reader.spelling) : UNREADABLE);
    } else if (inside && node.type === 'nested') {
      readInput(child, inside, own, reader, `${path}.`);
    } else if (inside && node.type === 'repeat') {
      const rows = rowsAt(own);
      const count = (reader.rowCounts.get(inside) ?? 0) + rows.length;
      reader.rowCounts.set(inside, count);
      enforce(reader.limits, 'rows', count);
      // A patch replaces a list whole.
      const whole = { ...reader, isPatch: false };
      child.setRows(
        rows.map(([index, cells]) => {
          const row = new NodeState();
          readInput(row, inside, cellsOf(cells, node.valueKey), whole, `${path}.${index}.`);
          const origin = textAt(cells, ROW);
          if (origin) reader.claims.origins.set(row, origin);
          return row;
        }),
      );
    }
  }
}
