import type { Scope } from '../engine/scope.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import type { lendReact } from './borrowed-react.js';
import type { OnEdit } from './control-node.js';
import type { NamedNode, Node, RepeatNode } from './nodes.js';
import type { ConditionSpec } from './rule.js';

/** A node at its place in a definition. One node may be placed more than once. */
export interface Placed<N extends Node = Node> {
  node: N;
  /** Unique among siblings, and the same when the definition is built again. */
  key: string;
  children: Placed[];
  /** The other branch of a `when`. */
  otherwise?: Placed[];
  /** The buttons that share a line with Back and Next. */
  actions?: Placed[];
}

/** A `when` around a node, and which of its branches the node is in. */
export interface Guard {
  condition: ConditionSpec;
  expected: boolean;
}

/** A named node at its place. Its `key` is also where its input is kept. */
export interface Member<N extends NamedNode = NamedNode> extends Placed<N> {
  guards: readonly Guard[];
  /** The index of the step that holds it. */
  step: number | undefined;
  /** The names inside a `nested` or a row of a `repeat`. */
  plan?: Plan;
}

/** The names of one level of the values: the form, a `nested`, or a row. */
export interface Plan {
  members: Member[];
  /** A name has several members when the branches of a `when` share it. */
  byName: Map<string, Member[]>;
  /** The plan around this one, and the member that leads here from it. */
  outer?: { plan: Plan; member: Member };
}

/** Which step is open, and those that Back and Next lead to. A form without steps has none. */
export interface Progress {
  open?: number | undefined;
  previous?: number | undefined;
  next?: number | undefined;
}

/** The step that was asked for. It may be one that is skipped. */
export interface WantedStep {
  index: number;
  /** The review that Next leads back to. */
  returnTo?: number | undefined;
}

/** How a form moves through its steps. The node that has them brings it along. */
export interface Steps {
  progress(root: Scope, wanted: WantedStep): Progress;
  pressNext(form: MountedForm): Promise<void>;
}

/** A definition, compiled. */
export interface Compiled {
  plan: Plan;
  layout: Placed[];
  /** Every member, at any depth. */
  members: readonly Member[];
  steps: Steps | undefined;
  /** What its controls ask to run at every edit. */
  onEdit: ReadonlySet<OnEdit>;
  /** One for each copy of the package that the nodes come from. */
  reactBorrowers: ReadonlySet<typeof lendReact>;
}

/** Where a node stands while its definition is compiled. */
export interface Position {
  plan: Plan;
  guards: readonly Guard[];
  step?: number;
  repeated?: boolean;
  /** What the whole definition has shown so far. */
  found: {
    planOf: Map<Member, Plan>;
    conditions: [refs: readonly string[], plan: Plan][];
    reactBorrowers: Set<typeof lendReact>;
    onEdit: Set<OnEdit>;
    steps?: Steps;
  };
}

export function isMember(placed: Placed): placed is Member {
  return 'guards' in placed;
}

export type RepeatMember = Member<RepeatNode> & { plan: Plan };

export function isRepeatMember(member: Member): member is RepeatMember {
  return member.node.type === 'repeat';
}

/** Whether a path starts with one of the plan's own names. */
export function startsIn(plan: Plan, path: string): boolean {
  return plan.byName.has(path.replace(/\..*/s, ''));
}

/** The plan in which a path is looked up: the nearest that has its first part. */
export function planFor(plan: Plan, path: string): Plan | undefined {
  return startsIn(plan, path) ? plan : plan.outer && planFor(plan.outer.plan, path);
}

/** A member, and all that lie inside it at any depth. */
export function withInside(member: Member): Member[] {
  return [member, ...(member.plan?.members.flatMap(withInside) ?? [])];
}

/** The members at a path that starts in this plan. A row may have any index. */
export function membersAt(plan: Plan | undefined, [head = '', ...rest]: string[]): Member[] {
  const members = plan?.byName.get(head) ?? [];
  const [index, ...inRow] = rest;
  if (index === undefined) return members;
  return members.flatMap((member) => {
    if (member.node.type !== 'repeat') return membersAt(member.plan, rest);
    return /^\d+$/.test(index) ? membersAt(member.plan, inRow) : [];
  });
}
