import { lendReact } from './borrowed-react.js';
import { definitionError } from './errors.js';
import { isButton } from './nodes.js';
import type { NamedNode, Node } from './nodes.js';
import { isRepeatMember } from './plan.js';
import type { Compiled, Guard, Member, Placed, Plan, Position } from './plan.js';
import { checkReferences } from './references.js';
import { activeRules } from './rule.js';

const WELL_SPELT = /^[\p{L}\p{M}\p{N}_-]+$/u;
const RESERVED = /^(__|constructor$|prototype$)/;

export function isLegalName(name: string): boolean {
  return WELL_SPELT.test(name) && !RESERVED.test(name);
}

function checkName(name: string): void {
  if (typeof name !== 'string' || !WELL_SPELT.test(name)) {
    throw definitionError(name, 'a name holds letters, digits, _ and -. For a path, use nested().');
  }
  if (RESERVED.test(name)) {
    throw definitionError(name, 'this name is reserved. Rename the field.');
  }
}

function excludeEachOther(a: readonly Guard[], b: readonly Guard[]): boolean {
  return a.some((one) =>
    b.some((other) => one.condition === other.condition && one.expected !== other.expected),
  );
}

function placeNamed(node: NamedNode, position: Position): Member {
  const { plan, guards, step, found } = position;
  const { name } = node;
  checkName(name);
  const twins = plan.byName.get(name) ?? [];
  if (twins.some((twin) => !excludeEachOther(twin.guards, guards))) {
    throw definitionError(name, 'this name is used twice. Rename one, or put it in nested().');
  }
  const key = twins.length ? `${name}~${twins.length}` : name;
  const member: Member = { node, key, children: [], guards, step };
  plan.byName.set(name, [...twins, member]);
  plan.members.push(member);
  found.planOf.set(member, plan);
  if (node.type === 'control') {
    const { prefix, suffix } = node.options;
    if (!position.repeated && activeRules(node.rules, () => true).some((rule) => rule.acrossRows)) {
      throw definitionError(
        name,
        'a rule that compares rows needs a repeat() or table() around it.',
      );
    }
    if (node.onEdit) found.onEdit.add(node.onEdit);
    if (prefix || suffix)
      member.children = placeAll(([prefix, suffix] as unknown[]).filter(isButton), position);
  } else if (node.type !== 'button') {
    member.plan = { members: [], byName: new Map(), outer: { plan, member } };
    const repeated = position.repeated || node.type === 'repeat';
    member.children = placeAll(node.nodes, {
      ...position,
      plan: member.plan,
      guards: [],
      repeated,
    });
    if (isRepeatMember(member)) member.node.rows.check(member);
  }
  return member;
}

function place(node: Node, key: string, position: Position): Placed {
  if (typeof node?.type !== 'string' || '$$typeof' in node) {
    throw new Error(
      'A form holds controls and layout nodes. Spread a list. Wrap anything else in content().',
    );
  }
  position.found.reactBorrowers.add(node.lendReact ?? lendReact);
  if (node.type !== 'layout') return placeNamed(node, position);
  return node.place?.(key, position) ?? { node, key, children: placeAll(node.nodes, position) };
}

export function placeAll(list: readonly Node[], position: Position): Placed[] {
  // Counted by kind, so that a field added before a group does not remount the group.
  const counts: Record<string, number> = {};
  const siblings = list.map((node) => {
    const kind = node?.type === 'layout' ? node.kind : '';
    return place(node, `#${kind}${(counts[kind] = (counts[kind] ?? 0) + 1)}`, position);
  });
  for (const it of siblings) if (it.node.type === 'layout') it.node.adopt?.(it, siblings);
  return siblings;
}

/** Indexes the names of a definition, and throws at the first fault in it. */
export function compile(nodes: readonly Node[]): Compiled {
  const found: Position['found'] = {
    planOf: new Map(),
    conditions: [],
    reactBorrowers: new Set(),
    onEdit: new Set(),
  };
  const plan: Plan = { members: [], byName: new Map() };
  const layout = placeAll(nodes, { plan, guards: [], found });
  const { planOf, conditions, steps, ...carried } = found;
  checkReferences(planOf, conditions);
  return { plan, layout, members: [...planOf.keys()], steps, ...carried };
}
