import { Fieldset } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import type { Text } from '../../i18n/text.js';
import { seal, unseal } from '../../model/infer.js';
import type { Layout, Nodes } from '../../model/infer.js';
import type { GroupOptions } from '../../model/options.js';

/** A fieldset with a legend. With nothing visible inside, it draws nothing. */
export function group<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: GroupOptions = {},
): Layout<List> {
  const node: CaptionedNode = {
    type: 'layout',
    kind: 'group',
    label,
    nodes: unseal(nodes),
    options,
    view: Fieldset,
  };
  return seal(node);
}
