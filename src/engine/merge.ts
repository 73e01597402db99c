import type { ControlNode } from '../model/control-node.js';
import { equal, own } from '../model/data.js';
import type { Data } from '../model/data.js';
import { memberInput } from '../model/input.js';
import { isRepeatMember } from '../model/plan.js';
import type { Plan } from '../model/plan.js';
import { meanTheSame } from './defaults.js';
import { isControl, isRepeat } from './field.js';
import type { Input, NodeState, Saved } from './node-state.js';
import type { Scope } from './scope.js';

/** What a field or a list held when the form was sent. */
export interface SentPart {
  input: Input;
  rows: readonly NodeState[];
  /** Its default at that time. */
  saved: unknown;
}

/** A form as it was sent. */
export interface Sent {
  parts: Map<NodeState, SentPart>;
  /** The record that it makes, with every field, as the controls have it. */
  values: Data;
}

/** How new defaults relate to the latest submit, if that is still unanswered. */
export interface Merge {
  sent?: Sent | undefined;
  /** They are the saved record. With `'maybe'` they came while it was being saved. */
  answer?: boolean | 'maybe';
}

function noteLevel(scope: Scope, parts: Sent['parts']): Data {
  const values: Data = {};
  for (const field of scope.fields) {
    const { state, node } = field;
    const saved = state.saved.value;
    // A narrowed button leaves out what fails.
    const isLeftOut = isControl(field) && !!(field.reading.issue ?? field.verdict.issue);
    if (!isLeftOut)
      parts.set(state, { input: state.input.value, rows: state.rows.value, saved: saved?.input });
    const levels = field.scopes.map((inner) => noteLevel(inner, parts));
    if (!field.visible && Object.hasOwn(values, node.name)) continue;
    if (isControl(field))
      values[node.name] = isLeftOut ? saved?.value : (field.reading.value ?? field.emptyValue());
    else values[node.name] = isRepeat(field) ? levels : levels[0];
  }
  return values;
}

export function noteSent(root: Scope): Sent {
  const parts: Sent['parts'] = new Map();
  return { parts, values: noteLevel(root, parts) };
}

/** Whether a new default tells what became of the part that was sent. One that is as before may not. */
export function answers({ answer }: Merge, sent: SentPart, input: unknown): boolean {
  return answer === 'maybe' ? !equal(sent.saved, input) : !!answer;
}

function mergeControl(state: NodeState, node: ControlNode, saved: Saved, merge: Merge): void {
  const current = state.input.value;
  const sent = merge.sent?.parts.get(state);
  const isAsSent = !sent || meanTheSame(node, current, sent.input);
  const isSettled =
    (sent && answers(merge, sent, saved.input)) ||
    meanTheSame(node, current, { value: state.saved.value?.input });
  const isNew = current.value === undefined || node.shape !== state.shape;
  state.saved.set(saved);
  state.shape = node.shape;
  // Text that means the new default already stays as typed: the person may be in the middle of it.
  const takes =
    isNew ||
    (isAsSent &&
      isSettled &&
      !(current.typedIn && meanTheSame(node, current, { value: saved.input })));
  if (!takes || equal(current.value, saved.input)) return;
  state.put({ value: saved.input });
  if (sent) sent.input = state.input.value;
}

/** Takes new defaults into a level. They fill whatever has not been edited. */
export function mergeDefaults(state: NodeState, plan: Plan, values: unknown, merge: Merge): void {
  for (const member of plan.members) {
    const { node, key, plan: inside } = member;
    const child = state.child(key);
    const value = own(values, node.name);
    if (isRepeatMember(member)) member.node.rows.merge(child, member, value, merge);
    else if (inside) mergeDefaults(child, inside, value, merge);
    else if (node.type === 'control')
      mergeControl(child, node, { input: memberInput(member, value), value }, merge);
  }
}
