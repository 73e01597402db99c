import type { NodeState } from '../../engine/node-state.js';

/** Gives what two rows have to share to be the same one, or `undefined` if the row has none. */
export type Mark<Row = NodeState> = (row: Row) => string | undefined;

/** Pairs the rows of one list with those of another, by ever weaker signs. */
export class Pairing<Row = NodeState> {
  /** The old row of each new one. */
  readonly partners = new Map<Row, Row>();
  #old: readonly Row[];
  #wanted: readonly Row[];

  constructor(old: readonly Row[], wanted: readonly Row[]) {
    this.#old = old;
    this.#wanted = wanted;
  }

  get oldLeft(): readonly Row[] {
    return this.#old;
  }

  get wantedLeft(): readonly Row[] {
    return this.#wanted;
  }

  /** Pairs the rows that are left and have the same mark, in their order. */
  by(oldMark: Mark<Row>, wantedMark = oldMark): void {
    const free = new Map<string | undefined, Row[]>();
    if (!this.#wanted.length) return;
    // Backwards, so that the first is taken from the end at no cost.
    for (const row of this.#old.toReversed()) {
      const mark = oldMark(row);
      const alike = free.get(mark) ?? [];
      if (mark !== undefined) free.set(mark, alike);
      alike.push(row);
    }
    if (!free.size) return;
    this.#wanted = this.#wanted.filter((row) => {
      const partner = free.get(wantedMark(row))?.pop();
      if (partner) this.partners.set(row, partner);
      return !partner;
    });
    const taken = new Set(this.partners.values());
    this.#old = this.#old.filter((row) => !taken.has(row));
  }
}

/** Marks each row of a list with its place in it. */
export function placeIn(rows: readonly NodeState[]): Mark {
  const places = new Map(rows.map((row, at) => [row, `${at}`]));
  return (row) => places.get(row);
}

/** The first of the candidates that shares the most traits with a row. */
export function mostAlike(
  row: NodeState,
  candidates: readonly NodeState[],
  traitsOf: (row: NodeState) => string[],
): NodeState {
  const own = traitsOf(row);
  const scores = candidates.map(
    (it) => traitsOf(it).filter((trait, at) => trait === own[at]).length,
  );
  return candidates[scores.indexOf(Math.max(...scores))] as NodeState;
}

export function sameRows(a: readonly NodeState[], b: readonly NodeState[]): boolean {
  return a.length === b.length && a.every((row, at) => row === b[at]);
}
