import { differs } from '../../engine/defaults.js';
import { NodeState } from '../../engine/node-state.js';
import type { Rows, Typist } from '../../engine/node-state.js';
import type { Verdict } from '../../engine/verdict.js';
import * as phrases from '../../i18n/phrases.js';
import type { RepeatNode } from '../../model/nodes.js';
import type { Plan, RepeatMember } from '../../model/plan.js';
import { changeRows } from './change-rows.js';
import { checkKey, fingerprint, identify, NOW } from './identity.js';
import type { Moment } from './identity.js';
import { Pairing, placeIn, sameRows } from './match-rows.js';
import type { Mark } from './match-rows.js';
import { mergeRows } from './merge-rows.js';

/** react-hook-form holds text without its spelling. */
const AS_HELD: Moment = { ...NOW, input: (state) => ({ value: state.input.value.value }) };

const SAVED: Moment = { ...NOW, input: (state) => ({ value: state.saved.value?.input }) };

/** A row is known by its key or its input, so one that the app moved takes its errors along. */
function load(
  state: NodeState,
  member: RepeatMember,
  inputs: readonly unknown[],
  typist?: Typist,
): void {
  const { node, plan } = member;
  const { originOf } = node;
  const old = state.rows.value;
  const wanted = inputs.map((input) => {
    const row = new NodeState();
    row.load(plan, input, typist);
    return row;
  });
  const idOf: Mark = (row) => identify(row, member);
  const contentOf: Mark = (row) => fingerprint(row, plan, AS_HELD);
  const [oldPlace, newPlace] = [placeIn(old), placeIn(wanted)];
  const pairing = new Pairing([...new Set([...old, ...state.savedRows.filter(idOf)])], wanted);
  pairing.by(idOf);
  pairing.by(
    (row) => `${oldPlace(row)} ${contentOf(row)}`,
    (row) => `${newPlace(row)} ${contentOf(row)}`,
  );
  pairing.by(contentOf);
  if (originOf) pairing.by(originOf);
  // A row with another id is another record, and must not inherit what this one started from.
  // Nor must an added row inherit from a stored one.
  const isAdded = (row: NodeState): boolean => !originOf?.(row);
  pairing.by(
    (row) => (identify(row, member, SAVED) ? undefined : `${oldPlace(row)} ${isAdded(row)}`),
    (row) => `${newPlace(row)} ${isAdded(row)}`,
  );
  const loaded = wanted.map((fresh, at) => {
    const row = pairing.partners.get(fresh) ?? fresh;
    if (row !== fresh) row.load(plan, inputs[at], typist);
    return row;
  });
  if (!sameRows(loaded, old)) state.setRows(loaded);
}

function differ(state: NodeState, plan: Plan, inputs: readonly unknown[]): boolean {
  const current = state.rows.get();
  return (
    current.length !== inputs.length || current.some((row, at) => differs(row, plan, inputs[at]))
  );
}

function judge({ options, messages }: RepeatNode, count: number): Verdict {
  const { min = 0, max = Infinity } = options;
  const params = (): Record<string, number> => ({ min, max });
  if (count < min)
    return { issue: { phrase: phrases.minRows, count: min, params, message: messages?.min } };
  return count > max
    ? { issue: { phrase: phrases.maxRows, count: max, params, message: messages?.max } }
    : {};
}

export const rows: Rows = {
  load,
  differ,
  merge: mergeRows,
  identify,
  check: checkKey,
  judge,
  change: changeRows,
};
