import { answers, mergeDefaults } from '../../engine/merge.js';
import type { Merge } from '../../engine/merge.js';
import { stateOf } from '../../engine/node-state.js';
import type { NodeState } from '../../engine/node-state.js';
import type { Sent } from '../../engine/sent.js';
import { addTo } from '../../model/data.js';
import { buildInput, rowValues } from '../../model/input.js';
import { isInvisible } from '../../model/nodes.js';
import type { RepeatMember } from '../../model/plan.js';
import { fingerprint, identify, keyMemberOf, NOW, traitsOf } from './identity.js';
import type { Moment } from './identity.js';
import { mostAlike, Pairing, placeIn, sameRows } from './match-rows.js';
import type { Mark } from './match-rows.js';

/** A list at the moment that new defaults arrive. */
interface Situation {
  member: RepeatMember;
  /** The rows that count as untouched, the removed ones too: those saved, or those sent. */
  base: readonly NodeState[];
  current: readonly NodeState[];
  /** Rows that hold the new defaults. */
  wanted: readonly NodeState[];
  /** What an untouched row holds. */
  before: Moment;
  /** The defaults of a row when it was sent. An earlier answer may have given it an id since. */
  whenSent: Moment;
  /** The defaults are the record as the server has saved it. */
  answer: Merge['answer'];
}

function momentBefore(sent: Sent | undefined): Moment {
  return {
    input(state) {
      const saved = state.saved.value;
      return sent?.get(state)?.input ?? { value: saved?.input };
    },
    rows: (state) => sent?.get(state)?.rows ?? state.savedRows,
  };
}

function defaultsWhenSent(sent: Sent | undefined): Moment {
  return {
    ...NOW,
    input: (state) => ({
      value: sent?.has(state) ? sent.get(state)?.saved : state.saved.value?.input,
    }),
  };
}

/** Whether the rows that are still there have changed places. */
function isReordered({ base, current }: Situation): boolean {
  const [known, present] = [new Set(base), new Set(current)];
  return !sameRows(
    base.filter((row) => present.has(row)),
    current.filter((row) => known.has(row)),
  );
}

/** Tells which rows are which, and which of the others the person has made their own. */
function pair(situation: Situation): {
  pairing: Pairing;
  isOwn: (row: NodeState) => boolean;
  isSure: boolean;
} {
  const { member, base, current, wanted, before, whenSent, answer } = situation;
  const { node, plan } = member;
  const [known, present] = [new Set(base), new Set(current)];
  const momentOf = (row: NodeState): Moment => (known.has(row) ? before : NOW);
  const idOf: Mark = (row) => identify(row, member, momentOf(row));
  const contentOf: Mark = (row) => (idOf(row) ? undefined : fingerprint(row, plan, momentOf(row)));
  const isOwn = (row: NodeState): boolean =>
    !known.has(row) ||
    !present.has(row) ||
    fingerprint(row, plan) !== fingerprint(row, plan, before);
  // A blank row that only `min` asked for is no record's.
  const isStarter = (row: NodeState): boolean => !answer && row.saved.value?.value === undefined;

  const pairing = new Pairing([...new Set([...base, ...current])], wanted);
  pairing.by(idOf);
  const keepsIds = pairing.partners.size > 0;
  pairing.by(contentOf, (row) => fingerprint(row, plan));
  pairing.by(contentOf, (row) => fingerprint(row, plan, NOW, true));
  if (node.originOf) pairing.by(node.originOf);

  const reordered = isReordered(situation);
  if (answer) {
    const sentId: Mark = (row) => identify(row, member, whenSent);
    pairing.by(sentId, idOf);
    // A server may tidy up what it is sent, and some give every row a new id.
    const left = (): NodeState[] =>
      pairing.oldLeft.filter((row) => known.has(row) && !(keepsIds && sentId(row)));
    if (left().length === pairing.wantedLeft.length && (answer === true || !left().some(isOwn))) {
      // It may sort them too, which matters for a row that has been edited since.
      for (const row of left().filter(isOwn)) {
        const inPlace = pairing.wantedLeft[left().indexOf(row)] as NodeState;
        const traits = (it: NodeState): string[] =>
          traitsOf(it, plan, momentOf(it)).map((trait) => trait.toLowerCase());
        pairing.by(
          placeIn([row]),
          placeIn([mostAlike(row, [inPlace, ...pairing.wantedLeft], traits)]),
        );
      }
      pairing.by(placeIn(left()), placeIn(pairing.wantedLeft));
    }
  } else if (!reordered && !plan.members.some(isInvisible) && !keyMemberOf(member)) {
    // With nothing unseen in a row, no edit can be lost or misplaced by this.
    const placeOf = placeIn(base);
    pairing.by(
      (row) => (!isOwn(row) || isStarter(row) ? placeOf(row) : undefined),
      placeIn(wanted),
    );
  }

  const mayBeAmongThem = (row: NodeState): boolean =>
    known.has(row) && !idOf(row) && !isStarter(row) && (reordered || isOwn(row));
  return {
    pairing,
    isOwn,
    isSure: !pairing.wantedLeft.length || !pairing.oldLeft.some(mayBeAmongThem),
  };
}

/** Puts rows into a list, each after the row that it follows in another. */
function weave(
  list: readonly NodeState[],
  extra: ReadonlySet<NodeState>,
  order: readonly NodeState[],
): NodeState[] {
  const listed = new Set(list);
  const following = new Map<NodeState | undefined, NodeState[]>();
  let anchor: NodeState | undefined;
  for (const row of order) {
    if (listed.has(row)) anchor = row;
    else if (extra.has(row)) addTo(following, anchor, row);
  }
  return [
    following.get(undefined) ?? [],
    ...list.map((row) => [row, ...(following.get(row) ?? [])]),
  ].flat();
}

/**
 * Takes new default rows into a list. An edit stays with its row, and where it is unsure which that
 * is, the list keeps the rows that the person has.
 */
export function mergeRows(
  state: NodeState,
  member: RepeatMember,
  value: unknown,
  merge: Merge,
): void {
  const { node, plan } = member;
  const values = rowValues(node, value);
  const inputs = values.map((row) => buildInput(plan, row));
  const wanted = values.map((row, at) => stateOf(plan, row, inputs[at]));
  const current = state.rows.value;
  const sent = merge.sent?.get(state);
  const mayAnswer =
    sent &&
    answers(merge, sent, inputs) &&
    (merge.answer === true || sent.rows.length === wanted.length);
  const answer = mayAnswer ? merge.answer : undefined;
  const base = sent && answer ? sent.rows : state.savedRows;
  const situation = {
    member,
    base,
    current,
    wanted,
    answer,
    whenSent: defaultsWhenSent(merge.sent),
    before: momentBefore(answer ? merge.sent : undefined),
  };
  const { pairing, isOwn, isSure } = pair(situation);

  const rows = wanted.map((fresh, at) => {
    const row = pairing.partners.get(fresh) ?? fresh;
    if (row !== fresh) mergeDefaults(row, plan, values[at], merge);
    row.saved.set({ input: undefined, value: values[at] });
    return row;
  });
  state.saved.set({ input: inputs, value });

  // While a list with rows of the person's own is being saved, a new row may be one of those.
  const isAsSent = !sent || sameRows(sent.rows, current);
  const awaitsAnswer = sent && !answer && (!isAsSent || !sameRows(sent.rows, base));
  const known = new Set(base);
  if (!isSure || (awaitsAnswer && (pairing.wantedLeft.length || !isAsSent))) {
    state.savedRows = base;
    return;
  }

  const present = new Set(current);
  const arrived = new Set(pairing.wantedLeft);
  const kept = new Set(pairing.oldLeft.filter((row) => present.has(row) && isOwn(row)));
  const gone = new Set(pairing.oldLeft.filter((row) => known.has(row) && !kept.has(row)));
  const merged = isReordered(situation)
    ? weave(
        current.filter((row) => !gone.has(row)),
        arrived,
        rows,
      )
    : weave(
        rows.filter((row) => present.has(row) || arrived.has(row)),
        kept,
        current,
      );
  state.savedRows = rows;
  if (!sameRows(merged, current)) state.setRows(merged);
}
