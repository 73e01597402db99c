import type { Scope } from '../../engine/scope.js';
import { scopeInside } from '../../engine/visible-nodes.js';
import { isInvisible } from '../../model/nodes.js';
import { isMember } from '../../model/plan.js';
import type { Guard, Member, Placed } from '../../model/plan.js';

const GRID = ['row', 'cell'];

/** One column of a table. */
export interface Column {
  /** The `nested` nodes between the row and what the column holds. */
  within: readonly Member[];
  /** Several if the branches of a `when` share a name. */
  holds: Placed[];
  /** The conditions around it, for what is no member and so does not know them itself. */
  guards: readonly Guard[];
}

/** A `when`, a `nested` and the grid draw nothing in a table, so what they hold gets the columns. */
export function columnsOf(
  list: readonly Placed[],
  within: readonly Member[] = [],
  guards: readonly Guard[] = [],
): Column[] {
  const columns = list.flatMap((placed): Column[] => {
    const { node, children, otherwise = [] } = placed;
    if (isMember(placed) && node.type === 'nested') return columnsOf(children, [...within, placed]);
    if (node.type !== 'layout' || !(node.condition ?? GRID.includes(node.kind))) {
      return [{ within, guards, holds: [placed] }];
    }
    const { condition } = node;
    const branch = (nodes: Placed[], expected: boolean): Column[] =>
      columnsOf(nodes, within, condition ? [...guards, { condition, expected }] : guards);
    return [...branch(children, true), ...branch(otherwise, false)];
  });
  const byName = new Map<unknown, Column>();
  for (const column of columns) {
    const { node } = column.holds[0] as Placed;
    const name =
      'name' in node ? [...column.within.map((it) => it.key), node.name].join('.') : column;
    const twin = byName.get(name);
    if (twin) twin.holds.push(...column.holds);
    else byName.set(name, column);
  }
  return [...byName.values()];
}

export function scopeOf({ within }: Column, row: Scope): Scope {
  return within.reduce((scope, member) => scopeInside(member, scope), row);
}

/** What a column shows in a row, if anything. */
export function shownIn(column: Column, row: Scope): Placed | undefined {
  const scope = scopeOf(column, row);
  const isOpen =
    (scope.owner?.visible ?? true) &&
    column.guards.every((it) => scope.holds(it.condition) === it.expected);
  return column.holds.find((placed) => (isMember(placed) ? scope.field(placed).visible : isOpen));
}

export function isSeen({ holds }: Column): boolean {
  return !holds.every(isInvisible);
}
