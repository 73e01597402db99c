import type { ReactNode } from 'react';
import type { Placed } from '../model/plan.js';
import { branchOf } from '../validation/steps.js';
import type { NodeProps, Place } from './place.js';

function readBranch(placed: Placed, { scope }: Place): Placed[] {
  return branchOf(placed, scope);
}

export function When({ placed, place }: NodeProps): ReactNode {
  const { drawNodes, useWatched } = place.ui;
  return drawNodes(useWatched(readBranch, placed, place), place);
}
