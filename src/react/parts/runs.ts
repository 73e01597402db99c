import type { ReactNode } from 'react';
import type { Placed } from '../../model/plan.js';
import type { Place } from '../../views/place.js';
import { drawNodes } from './nodes.js';

// React visits every sibling of a component that renders. So a long layout is cut into runs, which
// draw no element, and a key press visits only its own.

const RUN_LENGTH = 200;

/** The run of each key. It is set once, because React remounts a node that changes its run. */
export type Runs = ReadonlyMap<string | undefined, number>;

export function runsOf(layout: readonly Placed[]): Runs {
  return new Map(layout.map(({ key }, index) => [key, Math.floor(index / RUN_LENGTH)]));
}

export function drawInRuns(layout: readonly Placed[], place: Place, runs: Runs): ReactNode[][] {
  const drawn: ReactNode[][] = [];
  let run = 0;
  drawNodes(layout, place).forEach((node, index) => {
    const own = runs.get(layout[index]?.key) ?? run;
    const following = runs.get(layout[index + 1]?.key) ?? own;
    // A node that is new, or has moved, joins its neighbours.
    run = Math.max(run, Math.min(own, following));
    (drawn[run] ??= []).push(node);
  });
  return drawn;
}
