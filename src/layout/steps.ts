import type { Text } from '../i18n/text.js';
import { seal, unseal } from '../model/infer.js';
import type { Nodes } from '../model/infer.js';
import type { GroupOptions } from '../model/nodes.js';
import type { Layout } from './group.js';

/** One page of `steps`. A step with nothing visible inside is skipped. */
export function step<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  return seal({ type: 'step', label, nodes: unseal(nodes), options });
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
  return seal({ type: 'steps', nodes });
}
