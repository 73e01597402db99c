import { isObject, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { Plan } from '../model/plan.js';
import { isControl } from './field.js';
import type { Input, NodeState } from './node-state.js';
import type { Scope } from './scope.js';

/** What a field or a list held when the form was sent. */
export interface SentPart {
  input: Input;
  rows: readonly NodeState[];
  /** What the record holds for a control once it is saved. */
  value: unknown;
  visible: boolean;
  /** Its default at that time. */
  saved: unknown;
}

/** A form as it was sent. */
export type Sent = Map<NodeState, SentPart>;

export function noteSent(scope: Scope, sent: Sent = new Map()): Sent {
  for (const field of scope.fields) {
    const { state, visible } = field;
    const saved = state.saved.value;
    // A narrowed button leaves out what fails.
    if (isControl(field) && (field.reading.issue ?? field.verdict.issue)) continue;
    sent.set(state, {
      input: state.input.value,
      rows: state.rows.value,
      value:
        isControl(field) && !field.disabled
          ? (field.reading.value ?? field.emptyValue())
          : saved?.value,
      visible,
      saved: saved?.input,
    });
    for (const inner of field.scopes) noteSent(inner, sent);
  }
  return sent;
}

/** The record that a submit makes, as the controls have it. A server is told of no hidden field. */
export function recordOf(state: NodeState, plan: Plan, sent: Sent, withHidden?: boolean): Data {
  const values: Data = {};
  for (const { node, key, plan: inside } of plan.members) {
    const child = state.child(key);
    const part = sent.get(child);
    if (part && !part.visible && (!withHidden || Object.hasOwn(values, node.name))) continue;
    const level = (it: NodeState): Data => recordOf(it, inside as Plan, sent, withHidden);
    if (node.type === 'repeat') values[node.name] = (part?.rows ?? child.savedRows).map(level);
    else values[node.name] = inside ? level(child) : (part ?? child.saved.value)?.value;
  }
  return values;
}

function isAsSent([{ input, rows }, part]: [NodeState, SentPart]): boolean {
  return input.value === part.input && rows.value === part.rows;
}

/** Makes a change that is no edit: whatever was as it had been sent counts as such afterwards. */
export function keepingUp(all: readonly Sent[], change: () => void): void {
  const unedited = all.flatMap((sent) => [...sent]).filter(isAsSent);
  change();
  for (const [{ input, rows, saved }, part] of unedited) {
    if (input.value !== part.input) part.value = saved.value?.value;
    part.input = input.value;
    part.rows = rows.value;
  }
}

/** In how many places two inputs differ. */
export function distance(a: unknown, b: unknown): number {
  if ((a ?? '') === (b ?? '')) return 0;
  if (!isObject(a) && !isObject(b)) return 1;
  const names = Object.keys({ ...(a as Data), ...(b as Data) });
  return names.reduce((sum, it) => sum + distance(own(a, it), own(b, it)), 0);
}

export function hasChangedSince(sent: Sent): boolean {
  return ![...sent].every(isAsSent);
}
