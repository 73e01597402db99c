/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import type { LayoutProps } from '../../drawing/place.js';
import { translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { seal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';
import type { LayoutNode } from '../../model/nodes.js';

interface ContentNode extends LayoutNode {
  content: Text;
}

function Content({ placed, place }: LayoutProps<ContentNode>): ReactNode {
  return <Slot of={place.theme.slot('content')}>{translated(placed.node.content, place)}</Slot>;
}

/** Static content among the fields. */
export function content(node: Text): FormNode<never, never> {
  const made: ContentNode = {
    type: 'layout',
    kind: 'content',
    content: node,
    nodes: [],
    isContent: true,
    view: Content,
  };
  return seal(made);
}
