import { isRecord } from '../../engine/adapted-changes.js';
import { meanTheSame } from '../../engine/defaults.js';
import { isControl } from '../../engine/field.js';
import type { Input } from '../../engine/node-state.js';
import type { Scope } from '../../engine/scope.js';
import { isFixed } from '../../model/control-node.js';
import { equal, isObject, own } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { withInside } from '../../model/plan.js';
import type { Member } from '../../model/plan.js';
import { orElse } from '../json.js';
import type { Outcome, Part, Reader, Subject } from '../part.js';
import { casesAround } from './forks.js';
import type { Slot } from './slots.js';

// A server reads a posted document through the controls, over the record. These keep what no
// control can show.

function isBlank(value: unknown): boolean {
  return isObject(value) ? !Object.keys(value).length : !value && value !== 0;
}

/** The reader for one key of the object that is being read. */
export function readerAt(reader: Reader, key: string, stored: Data): Reader {
  if (!reader.posted) return reader;
  const value = own(reader.posted.value, key);
  const isRemoved = value == null && (reader.posted.isRemoved || own(stored, key) !== undefined);
  // What neither has takes its default, whole.
  return {
    ...reader,
    posted: value === undefined && !isRemoved ? undefined : { value, isRemoved },
  };
}

/** Whether a person could have removed it. An object stays for what is locked or undeclared in it. */
function canGo({ field, value, filled, children }: Outcome): boolean {
  return (
    field?.node.type !== 'nested' ||
    (!filled && Object.keys(value ?? {}).every((key) => children?.has(key)))
  );
}

/**
 * Takes the posted value itself where it looks the same, as `''` does, or another offset. One that
 * was removed does not come back as the default that its controls show.
 */
export function keepPosted(
  outcome: Outcome,
  part: Part,
  { name, lock, accepts }: Subject,
  { posted, isOff }: Reader,
): void {
  const { field, value } = outcome;
  if (!posted || lock.readOnly || lock.disabled || (field && isOff(field))) return;
  const given = accepts(posted.value) ? posted.value : undefined;
  // An object that holds only its defaults shows no edit.
  if (value == null && isObject(given) && !isBlank(given)) {
    Object.assign(outcome, { value: outcome.needed, edited: true });
    return;
  }
  const input = (it: unknown): Input => ({ value: part.show(it, { fills: false })[name] });
  const looksTheSame = (): boolean =>
    (isBlank(given) && isBlank(value)) ||
    (!!field && isControl(field) && meanTheSame(field.node, input(given), input(value)));
  if (!(posted.isRemoved ? canGo(outcome) : given !== undefined && looksTheSame())) return;
  outcome.edited ||= !equal(given, value);
  outcome.filled &&= !posted.isRemoved;
  outcome.value = given;
  outcome.needed = orElse(given, outcome.needed);
}

function holdsLocked(member: Member): boolean {
  return withInside(member).some(({ node }) => isFixed(node));
}

/** Whether a posted document decides on a key that shows no field. It may fit two branches at once. */
export function takesHidden(
  { name, variants, cases }: Slot,
  { plan }: Scope,
  { posted }: Reader,
): boolean {
  return (
    isRecord(posted?.value) &&
    cases.some((it) => casesAround(it).some(({ fork }) => fork?.asks)) &&
    variants.some((it) => it.part) &&
    !plan.byName.get(name)?.some(holdsLocked)
  );
}
