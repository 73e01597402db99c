import { isRecord } from '../../engine/adapted-changes.js';
import { meanTheSame } from '../../engine/defaults.js';
import { isControl } from '../../engine/field.js';
import type { Input } from '../../engine/node-state.js';
import type { Scope } from '../../engine/scope.js';
import { isFixed } from '../../model/control-node.js';
import { equal, isObject } from '../../model/data.js';
import type { Member } from '../../model/plan.js';
import type { Outcome, Part, Reader, Subject } from '../part.js';
import { casesAround } from './forks.js';
import type { Slot } from './slots.js';

// A server reads a posted document through the controls, over the record. These keep what they cannot show.

function isBlank(value: unknown): boolean {
  return isObject(value) ? !Object.keys(value).length : !value && value !== 0;
}

/** The reader for a value inside the one that is being read. */
export function readerAt(reader: Reader, posted: unknown): Reader {
  return reader.posted === undefined ? reader : { ...reader, posted };
}

/** Takes the posted value itself where it looks the same, as `''` does, or another offset. */
export function keepPosted(
  outcome: Outcome,
  part: Part,
  { name, lock, accepts }: Subject,
  { posted, isOff }: Reader,
): void {
  const { field, value } = outcome;
  if (posted === undefined || lock.readOnly || lock.disabled || (field && isOff(field))) return;
  const input = (it: unknown): Input => ({ value: part.show(it, { fills: false })[name] });
  const looksTheSame =
    (isBlank(posted) && isBlank(value)) ||
    (field && isControl(field) && meanTheSame(field.node, input(posted), input(value)));
  if (looksTheSame && !equal(posted, value) && accepts(posted))
    Object.assign(outcome, { value: posted, needed: posted, edited: true });
}

function holdsLocked({ node, plan }: Member): boolean {
  return isFixed(node) || !!plan?.members.some(holdsLocked);
}

/** Whether a posted document decides on a key that shows no field. It may fit two branches at once. */
export function takesHidden(
  { name, variants, cases }: Slot,
  { plan }: Scope,
  { posted }: Reader,
): boolean {
  return (
    isRecord(posted) &&
    cases.some((it) => casesAround(it).some(({ fork }) => fork?.asks)) &&
    variants.some((it) => it.part) &&
    !plan.byName.get(name)?.some(holdsLocked)
  );
}
