import { NodeState } from '../engine/node-state.js';
import type { Input } from '../engine/node-state.js';
import type { Spelling } from '../i18n/locale.js';
import type { ControlNode } from '../model/control-node.js';
import { memberInput } from '../model/input.js';
import type { Plan } from '../model/plan.js';
import { decodeWidgetValue, SPELLING } from '../model/posting.js';
import { enforce } from './limits.js';
import type { Limits } from './limits.js';
import { indexed, textAt } from './posted.js';
import type { Posted } from './posted.js';

const UNREADABLE: Input = { value: null, unreadable: true };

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
  if (!(value instanceof Blob)) return value == null;
  return !value.size && ['', 'undefined', 'blob'].includes((value as File).name ?? '');
}

/** Every value under a name: repeated entries, the items of an array, or `name[0]`, `name[1]`. */
function listAt(posted: Posted): unknown[] {
  const items = indexed(posted).flatMap(([, item]) => (item.values.length ? item.values : [{}]));
  const direct = posted.values.filter((value) => !Array.isArray(value));
  const named = items.length < (posted.children?.size ?? 0) ? [{}] : [];
  return [...direct, ...items, ...named].filter((value) => !isNothing(value));
}

function inputOf({ shape }: ControlNode, posted: Posted | undefined, typedIn: Spelling): Input {
  if (!posted) return { value: null };
  const last = posted.values.at(-1);
  if (shape === 'any') {
    const value = typeof last === 'string' ? decodeWidgetValue(last) : last;
    return posted.values.length && isJson(value) ? { value: value ?? null } : UNREADABLE;
  }
  const list = listAt(posted);
  if (shape === 'files') {
    const files = list.filter((value) => value !== '');
    return files.every((file) => file instanceof File) ? { value: files } : UNREADABLE;
  }
  // A hidden input before a checkbox, as Rails draws it, makes two entries; the last one counts.
  const takesList = shape === 'choices' || shape === 'flag';
  if (!list.every(isScalar) || (posted.children && !takesList)) return UNREADABLE;
  const scalars = list.map((it) => (typeof it === 'string' ? it.replace(/\r\n?/g, '\n') : it));
  return { value: shape === 'choices' ? scalars : (scalars.at(-1) ?? null), typedIn };
}

/** The spelling that the page used, where it says so and it makes sense. */
export function postedSpelling(posted: Posted, fallback: Spelling): Spelling {
  const { code, dateFormat, dateTimeFormat } = fallback;
  const spelling = { code, dateFormat, dateTimeFormat };
  for (const key of Object.keys(SPELLING) as (keyof Spelling)[]) {
    const text = textAt(posted, SPELLING[key]);
    if (text && text.length <= 100) spelling[key] = text;
  }
  try {
    // An unknown language would be read in the server's own, which differs between machines.
    return Intl.NumberFormat.supportedLocalesOf(spelling.code).length ? spelling : fallback;
  } catch {
    return fallback;
  }
}

interface Reader {
  spelling: Spelling;
  limits: Limits;
  /** The fields that the page did not offer. They start from their defaults. */
  unseen: ReadonlySet<string>;
  /** The rows read so far. An inner `repeat` has one count, or its limit would multiply. */
  rowCounts: Map<Plan, number>;
}

/** Fills the entries of one level. The definition drives it, so unknown names are never read. */
export function readInput(
  state: NodeState,
  plan: Plan,
  posted: Posted | undefined,
  reader: Reader,
  prefix = '',
): void {
  for (const member of plan.members) {
    const { node, key, plan: inside } = member;
    const child = state.child(key);
    const own = posted?.children?.get(node.name);
    const path = prefix + key;
    if (reader.unseen.has(path)) {
      child.loadMember(member, memberInput(member, undefined));
    } else if (node.type === 'control') {
      child.put(inputOf(node, own, reader.spelling));
    } else if (inside && node.type === 'nested') {
      readInput(child, inside, own, reader, `${path}.`);
    } else if (inside) {
      const rows = indexed(own);
      const count = (reader.rowCounts.get(inside) ?? 0) + rows.length;
      reader.rowCounts.set(inside, count);
      enforce(reader.limits, 'rows', count);
      child.setRows(
        rows.map(([index, cells]) => {
          const row = new NodeState();
          readInput(row, inside, cells, reader, `${path}.${index}.`);
          return row;
        }),
      );
    }
  }
}
