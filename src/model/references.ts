import { definitionError } from './errors.js';
import { membersAt, planFor, withInside } from './plan.js';
import type { Member, Plan } from './plan.js';
import { asCondition } from './rule.js';

/** The names that decide whether a member has a value at all, and which it may have. */
function decidingNames({ node, guards }: Member): string[] {
  const names = guards.flatMap((guard) => guard.condition.refs);
  if (node.type === 'control' || node.type === 'button') {
    names.push(...(asCondition(node.options.disabled)?.refs ?? []));
  }
  if (node.type === 'control' && node.dependence) names.push(node.dependence.source);
  return names;
}

/** The names that its checks read. These may go round in a circle: each reads only input. */
function checkingNames({ node }: Member): readonly string[] {
  if (node.type === 'button') {
    return typeof node.options.validate === 'object' ? node.options.validate : [];
  }
  if (node.type !== 'control') return [];
  return [asCondition(node.options.required), ...node.rules].flatMap((it) => it?.refs ?? []);
}

/** Most fields refer to nothing, and a large form is defined faster for skipping them. */
function mayRefer({ node, guards }: Member): boolean {
  if (guards.length || node.type !== 'control') return true;
  const { required, disabled } = node.options;
  const conditional = asCondition(required) ?? asCondition(disabled);
  return (
    !!(conditional ?? node.dependence ?? node.derivation) ||
    node.rules.some((rule) => rule.refs.length)
  );
}

function resolve(name: string, plan: Plan, from: string): Member[] {
  const members = membersAt(planFor(plan, name), name.split('.'));
  if (!members.length || members.some(({ node }) => node.type === 'button')) {
    throw new Error(`${from} refers to "${name}", but there is no such field. Check its spelling.`);
  }
  return members;
}

/** Throws on a name that the form does not have, and on a condition or a value that depends on itself. */
export function checkReferences(
  planOf: ReadonlyMap<Member, Plan>,
  conditions: readonly [refs: readonly string[], plan: Plan][],
): void {
  const done = new Set<Member>();

  function visit(member: Member, trail: readonly Member[]): void {
    const plan = planOf.get(member);
    if (done.has(member) || !plan) return;
    const { name } = member.node;
    const path = [...trail, member];
    if (trail.includes(member)) {
      const circle = path.slice(trail.indexOf(member)).map(({ node }) => node.name);
      const link = path.some(({ node }) => 'derivation' in node) ? 'value' : 'condition';
      throw definitionError(name, `circular ${link} (${circle.join(' → ')}). Remove one link.`);
    }
    for (const ref of checkingNames(member)) resolve(ref, plan, `Field "${name}"`);
    for (const ref of decidingNames(member)) {
      for (const target of resolve(ref, plan, `Field "${name}"`)) visit(target, path);
    }
    // A derived value reads all that is inside a list.
    for (const ref of (member.node.type === 'control' && member.node.derivation?.names) || []) {
      for (const target of resolve(ref, plan, `Field "${name}"`).flatMap(withInside))
        visit(target, path);
    }
    if (plan.outer) visit(plan.outer.member, path);
    done.add(member);
  }

  for (const member of planOf.keys()) if (mayRefer(member)) visit(member, []);
  for (const [refs, plan] of conditions) for (const ref of refs) resolve(ref, plan, 'A when()');
}
