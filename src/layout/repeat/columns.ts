import type { RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import { scopeInside } from '../../engine/visible-nodes.js';
import { isInvisible } from '../../model/nodes.js';
import { isMember, startsIn } from '../../model/plan.js';
import type { Guard, Member, Placed, Plan } from '../../model/plan.js';

const GRID = ['row', 'cell'];

/** Where a node stands in a row. */
interface Spot {
  /** The `nested` nodes between the row and it. */
  within: readonly Member[];
  /** The conditions around it on its own level. */
  guards: readonly Guard[];
  /** Those, on any level, that read nothing of the row, and so are the same for every row. */
  shared: readonly Guard[];
}

/** A node that gets a cell. */
export interface Occupant extends Spot {
  placed: Placed;
}

/** One column of a table. It has several occupants if the branches of a `when` share a name. */
export interface Column {
  key: string;
  occupants: [Occupant, ...Occupant[]];
}

/** A `when`, a `nested` and the grid draw nothing in a table, so what they hold gets the cells. */
function occupantsOf(list: readonly Placed[], spot: Spot, row: Member): Occupant[] {
  return list.flatMap((placed): Occupant[] => {
    const { node, children, otherwise = [] } = placed;
    if (isMember(placed) && node.type === 'nested')
      return occupantsOf(children, { ...spot, within: [...spot.within, placed], guards: [] }, row);
    if (node.type !== 'layout') return [{ ...spot, placed }];
    const { condition, kind } = node;
    if (!condition)
      return GRID.includes(kind) ? occupantsOf(children, spot, row) : [{ ...spot, placed }];
    const readsRow = [row, ...spot.within].some(({ plan }) =>
      condition.refs.some((name) => startsIn(plan as Plan, name)),
    );
    return [children, otherwise].flatMap((branch) => {
      const guard = { condition, expected: branch === children };
      const shared = readsRow ? spot.shared : [...spot.shared, guard];
      return occupantsOf(branch, { ...spot, guards: [...spot.guards, guard], shared }, row);
    });
  });
}

function findColumns(member: Member): Column[] {
  const columns = new Map<string, Column>();
  const top = { within: [], guards: [], shared: [] };
  for (const occupant of occupantsOf(member.children, top, member)) {
    const { placed, within } = occupant;
    const name = isMember(placed) ? placed.node.name : `#${columns.size}`;
    const key = [...within.map((it) => it.key), name].join('.');
    const column = columns.get(key);
    if (column) column.occupants.push(occupant);
    else columns.set(key, { key, occupants: [occupant] });
  }
  return [...columns.values()];
}

const known = new WeakMap<Member, Column[]>();

function allColumns({ member }: RepeatField): Column[] {
  const columns = known.get(member) ?? findColumns(member);
  known.set(member, columns);
  return columns;
}

function allHold(guards: readonly Guard[], scope: Scope): boolean {
  return guards.every(({ condition, expected }) => scope.holds(condition) === expected);
}

/** What a column could show in some row. */
export function offeredIn({ occupants }: Column, { scope }: RepeatField): Placed[] {
  return occupants.flatMap(({ placed, shared }) =>
    !isInvisible(placed) && allHold(shared, scope) ? placed : [],
  );
}

/** The columns that have a heading. */
export function readColumns(field: RepeatField): Column[] {
  return allColumns(field).filter((column) => offeredIn(column, field).length);
}

/** The columns without one, which may still hold a hidden input. */
export function otherColumns(field: RepeatField, seen: readonly Column[]): Column[] {
  return allColumns(field).filter((column) => !seen.includes(column));
}

export function scopeOf({ occupants: [{ within }] }: Column, row: Scope): Scope {
  return within.reduce((scope, member) => scopeInside(member, scope), row);
}

/** What a column shows in a row, if anything. */
export function shownIn(column: Column, row: Scope): Placed | undefined {
  const scope = scopeOf(column, row);
  if (!scope.owner?.visible) return undefined;
  return column.occupants.find(({ guards }) => allHold(guards, scope))?.placed;
}
