import { Fieldset } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import type { Text } from '../../i18n/text.js';
import { placeAll } from '../../model/compile.js';
import { seal, unseal } from '../../model/infer.js';
import type { Layout, Nodes } from '../../model/infer.js';
import type { LayoutNode } from '../../model/nodes.js';
import type { GroupOptions } from '../../model/options.js';
import type { Placed, Position } from '../../model/plan.js';
import { pressEnter } from './move.js';
import { findProgress } from './progress.js';
import { StepsView } from './view.js';

/** Takes the buttons that start at an index out of a list. */
function takeButtons(siblings: Placed[], from: number): Placed[] {
  const end = siblings.findIndex((placed, index) => index >= from && !isButtonLine(placed));
  return siblings.splice(from, (end < 0 ? siblings.length : end) - from);
}

function isButtonLine({ node }: Placed): boolean {
  return node.type === 'button' || (node.type === 'layout' && !!node.isButtonLine);
}

function place(this: LayoutNode, key: string, position: Position): Placed {
  if (position.found.steps || position.repeated) {
    throw new Error('A form has one steps() at most, outside any repeat().');
  }
  position.found.steps = { progress: findProgress, pressNext: pressEnter };
  const children = (this.nodes as LayoutNode[]).map((node, step) => {
    const inside = placeAll(node.nodes, { ...position, step });
    const actions = takeButtons(inside, inside.findLastIndex((it) => !isButtonLine(it)) + 1);
    return { node, key: `#${step}`, children: inside, actions };
  });
  return { node: this, key, children };
}

function adopt(placed: Placed, siblings: Placed[]): void {
  placed.actions = takeButtons(siblings, siblings.indexOf(placed) + 1);
}

/** One page of `steps`. A step with nothing visible inside is skipped. */
export function step<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  const node: CaptionedNode = {
    type: 'layout',
    kind: 'step',
    label,
    nodes: unseal(nodes),
    options,
    view: Fieldset,
  };
  return seal(node);
}

/**
 * Shows one `step` at a time, with a progress indicator, Back and Next. Buttons that follow it
 * join that line; one that submits the whole form appears on the last step.
 */
export function steps<const List extends Nodes>(list: List): Layout<List> {
  const nodes = unseal(list);
  if (!nodes.length || nodes.some((node) => node.type !== 'layout' || node.kind !== 'step')) {
    throw new Error('steps() holds step() nodes only. To skip a step, put a when() inside it.');
  }
  return seal({ type: 'layout', kind: 'steps', nodes, view: StepsView, place, adopt });
}
