import { Fieldset } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import type { Text } from '../../i18n/text.js';
import { seal, unseal } from '../../model/infer.js';
import type { Layout, Nodes } from '../../model/infer.js';
import type { BoxOptions, GroupOptions } from '../../model/options.js';
import { Tabs } from './view.js';
import type { TabsNode } from './view.js';

/** One page of `tabs`. A tab with nothing visible inside is left out. */
export function tab<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  const node: CaptionedNode = {
    type: 'layout',
    kind: 'tab',
    label,
    nodes: unseal(nodes),
    options,
    view: Fieldset,
  };
  return seal(node);
}

/** Shows one `tab` at a time. Each tells how many errors it has, and opens when one needs the focus. */
export function tabs<const List extends Nodes>(list: List, options: BoxOptions = {}): Layout<List> {
  const nodes = unseal(list);
  if (nodes.some((node) => node.type !== 'layout' || node.kind !== 'tab')) {
    throw new Error('tabs() holds tab() nodes only. To leave a tab out, put a when() inside it.');
  }
  const node: TabsNode = { type: 'layout', kind: 'tabs', nodes, options, view: Tabs };
  return seal(node);
}
