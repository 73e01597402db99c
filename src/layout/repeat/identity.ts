import { meaningOf } from '../../engine/defaults.js';
import type { Input, NodeState } from '../../engine/node-state.js';
import type { ControlNode } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { comparableText } from '../../model/json-text.js';
import type { Member, Plan, RepeatMember } from '../../model/plan.js';
import { isRecordId } from './record-id.js';

const keys = new WeakMap<RepeatMember, Member<ControlNode> | undefined>();

function findKey({ node, plan }: RepeatMember): Member<ControlNode> | undefined {
  const controls = plan.members.filter(
    (it): it is Member<ControlNode> => it.node.type === 'control',
  );
  const { key } = node.options;
  if (key !== undefined) return controls.find((it) => it.node.name === key);
  return controls.find(isRecordId);
}

/** The control that identifies a row: the one that `key` names, or else a hidden id. */
export function keyMemberOf(member: RepeatMember): Member<ControlNode> | undefined {
  if (!keys.has(member)) keys.set(member, findKey(member));
  return keys.get(member);
}

export function checkKey(member: RepeatMember): void {
  const { name, options } = member.node;
  if (options.key === undefined || keyMemberOf(member)) return;
  throw definitionError(
    name,
    `its key "${options.key}" is no control of a row. Add hidden("${options.key}").`,
  );
}

/** Which moment of a row is meant: how it is now, or was saved, or was sent. */
export interface Moment {
  input(state: NodeState): Input;
  rows(state: NodeState): readonly NodeState[];
}

export const NOW: Moment = {
  input: (state) => state.input.value,
  rows: (state) => state.rows.value,
};

function asText(meaning: unknown): string {
  return comparableText(meaning ?? '');
}

export function identify(row: NodeState, member: RepeatMember, moment = NOW): string | undefined {
  const key = keyMemberOf(member);
  const meaning = key && meaningOf(key.node, moment.input(row.child(key.key)));
  return meaning == null || meaning === '' ? undefined : asText(meaning);
}

/** What each member of a row means. `asAdded` leaves out what only a server fills in. */
export function traitsOf(row: NodeState, plan: Plan, moment = NOW, asAdded = false): string[] {
  return plan.members.map(({ node, key, plan: inside }) => {
    const state = row.child(key);
    if (node.type === 'control') {
      const isAssigned =
        asAdded && (node.invisible || node.options.readOnly || node.options.disabled);
      return asText(meaningOf(node, isAssigned ? {} : moment.input(state)));
    }
    const levels = node.type === 'repeat' ? moment.rows(state) : [state];
    return inside ? levels.map((level) => fingerprint(level, inside, moment, asAdded)).join() : '';
  });
}

/** Rows that mean the same have the same one. */
export function fingerprint(row: NodeState, plan: Plan, moment = NOW, asAdded = false): string {
  return `[${traitsOf(row, plan, moment, asAdded).join(';')}]`;
}
