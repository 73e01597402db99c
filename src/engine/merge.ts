import type { ControlNode } from '../model/control-node.js';
import { equal, own } from '../model/data.js';
import { memberInput } from '../model/input.js';
import { isRepeatMember } from '../model/plan.js';
import type { Plan } from '../model/plan.js';
import { meanTheSame } from './defaults.js';
import type { NodeState, Saved } from './node-state.js';
import type { Sent, SentPart } from './sent.js';

/** How new defaults relate to the latest submit, if that is still unanswered. */
export interface Merge {
  sent?: Sent | undefined;
  /** They are the saved record. `'maybe'` if they came during the submit, or it was a narrowed one. */
  answer?: true | 'maybe' | undefined;
}

/** Whether a new default tells what became of the part that was sent. One that is as before may not. */
export function answers({ answer }: Merge, sent: SentPart, input: unknown): boolean {
  return answer === 'maybe' ? !equal(sent.saved, input) : !!answer;
}

function mergeControl(state: NodeState, node: ControlNode, saved: Saved, merge: Merge): void {
  const current = state.input.value;
  const sent = merge.sent?.get(state);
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
  if (takes && !equal(current.value, saved.input)) state.put({ value: saved.input });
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
