import type { Text } from '../i18n/text.js';
import { placeAll } from '../model/compile.js';
import { seal, unseal } from '../model/infer.js';
import type { Nodes } from '../model/infer.js';
import type { GroupNode, GroupOptions, StepsNode } from '../model/nodes.js';
import type { Placed, Position } from '../model/plan.js';
import { changeStep } from '../state/steps.js';
import type { Store } from '../state/store.js';
import { findProgress } from '../validation/steps.js';
import { Group } from '../views/group.js';
import { Steps } from '../views/steps.js';
import type { Layout } from './group.js';

/** Takes the buttons that start at an index out of a list. */
function takeButtons(siblings: Placed[], from: number): Placed[] {
  const end = siblings.findIndex((placed, index) => index >= from && !isButtonLine(placed));
  return siblings.splice(from, (end < 0 ? siblings.length : end) - from);
}

function isButtonLine({ node }: Placed): boolean {
  return node.type === 'button' || node.type === 'buttons';
}

function place(this: StepsNode, key: string, position: Position): Placed {
  if (position.found.steps || position.repeated) {
    throw new Error('A form has one steps() at most, outside any repeat().');
  }
  position.found.steps = this;
  const children = (this.nodes as GroupNode[]).map((node, step) => {
    const inside = placeAll(node.nodes, { ...position, step });
    const actions = takeButtons(inside, inside.findLastIndex((it) => !isButtonLine(it)) + 1);
    return { node, key: `#${step}`, children: inside, actions };
  });
  return { node: this, key, children };
}

function takeActions(placed: Placed, siblings: Placed[]): void {
  placed.actions = takeButtons(siblings, siblings.indexOf(placed) + 1);
}

/** One page of `steps`. A step with nothing visible inside is skipped. */
export function step<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  return seal({ type: 'step', label, nodes: unseal(nodes), options, view: Group });
}

/**
 * Shows one `step` at a time, with a progress indicator, Back and Next. Buttons that follow it
 * join that line; one that submits the whole form appears on the last step.
 */
export function steps<const List extends Nodes>(list: List): Layout<List> {
  const nodes = unseal(list);
  if (!nodes.length || nodes.some((node) => node.type !== 'step')) {
    throw new Error('steps() holds step() nodes only. To skip a step, put a when() inside it.');
  }
  return seal({
    type: 'steps',
    nodes,
    view: Steps,
    place,
    takeActions,
    progress: findProgress,
    next: (store: Store) => changeStep(store, 'next'),
  });
}
