import { definitionError } from './errors.js';
import { isButton } from './nodes.js';
import type { NamedNode, Node } from './nodes.js';
import type { Compiled, Guard, Member, Placed, Plan } from './plan.js';
import { checkReferences } from './references.js';

interface Position {
  plan: Plan;
  guards: readonly Guard[];
  step?: number;
  repeated?: boolean;
}

function checkName(name: string): void {
  if (typeof name !== 'string' || !/^[\p{L}\p{M}\p{N}_-]+$/u.test(name)) {
    throw definitionError(name, 'a name holds letters, digits, _ and -. For a path, use nested().');
  }
  if (/^(__|constructor$|prototype$)/.test(name)) {
    throw definitionError(name, 'this name is reserved. Rename the field.');
  }
}

function excludeEachOther(a: readonly Guard[], b: readonly Guard[]): boolean {
  return a.some((one) =>
    b.some((other) => one.condition === other.condition && one.expected !== other.expected),
  );
}

/** Takes the buttons that start at an index out of a list. */
function takeButtons(siblings: Placed[], from: number): Placed[] {
  const end = siblings.findIndex((placed, index) => index >= from && !isButtonLine(placed));
  return siblings.splice(from, (end < 0 ? siblings.length : end) - from);
}

function isButtonLine({ node }: Placed): boolean {
  return node.type === 'button' || node.type === 'buttons';
}

/** Indexes the names of a definition, and throws at the first fault in it. */
export function compile(nodes: readonly Node[]): Compiled {
  const planOf = new Map<Member, Plan>();
  let hasSteps = false;

  function placeNamed(node: NamedNode, position: Position): Member {
    const { plan, guards, step } = position;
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
    planOf.set(member, plan);
    if (node.type === 'control') {
      const { prefix, suffix } = node.options;
      if (prefix || suffix)
        member.children = placeAll(([prefix, suffix] as unknown[]).filter(isButton), position);
    } else if (node.type !== 'button') {
      member.plan = { members: [], byName: new Map(), outer: { plan, member } };
      const repeated = position.repeated || node.type === 'repeat';
      member.children = placeAll(node.nodes, { plan: member.plan, guards: [], step, repeated });
    }
    return member;
  }

  function place(node: Node, key: string, position: Position): Placed {
    if (typeof node?.type !== 'string' || '$$typeof' in node) {
      throw new Error(
        'A form holds controls and layout nodes. Spread a list and leave out false. Wrap anything else in content().',
      );
    }
    if ('name' in node) return placeNamed(node, position);
    if (node.type === 'content') return { node, key, children: [] };
    if (node.type === 'when') {
      const branch = (list: readonly Node[], expected: boolean): Placed[] => {
        const guards = [...position.guards, { condition: node.condition, expected }];
        return placeAll(list, { ...position, guards });
      };
      whens.push([node.condition.refs, position.plan]);
      const children = branch(node.nodes, true);
      return { node, key, children, otherwise: branch(node.otherwise, false) };
    }
    if (node.type !== 'steps') return { node, key, children: placeAll(node.nodes, position) };
    if (hasSteps || position.repeated) {
      throw new Error('A form has one steps() at most, outside any repeat().');
    }
    hasSteps = true;
    const children = node.nodes.map((child, step) => {
      const placed = place(child, `#${step}`, { ...position, step });
      const lastField = placed.children.findLastIndex((it) => !isButtonLine(it));
      return { ...placed, actions: takeButtons(placed.children, lastField + 1) };
    });
    return { node, key, children };
  }

  function placeAll(list: readonly Node[], position: Position): Placed[] {
    // Counted by type, so that a field added before a group does not remount the group.
    const counts: Record<string, number> = {};
    const siblings = list.map((node) => {
      const type = node?.type;
      return place(node, `#${type}${(counts[type] = (counts[type] ?? 0) + 1)}`, position);
    });
    const steps = siblings.find(({ node }) => node.type === 'steps');
    if (steps) steps.actions = takeButtons(siblings, siblings.indexOf(steps) + 1);
    return siblings;
  }

  const whens: [refs: readonly string[], plan: Plan][] = [];
  const plan: Plan = { members: [], byName: new Map() };
  const layout = placeAll(nodes, { plan, guards: [] });
  checkReferences(planOf, whens);
  return { plan, layout, members: [...planOf.keys()], hasSteps };
}
