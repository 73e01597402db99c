import { isInvisible } from '../../model/nodes.js';
import type { Member } from '../../model/plan.js';

/** A hidden control that, going by its name, holds the id of a stored record. */
export function isRecordId(member: Member): boolean {
  return isInvisible(member) && /^(_?id|uuid|pk)$/i.test(member.node.name);
}
