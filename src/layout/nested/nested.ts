import type { ReactNode } from 'react';
import { drawNodes } from '../../drawing/nodes.js';
import type { ContainerProps } from '../../drawing/place.js';
import { scopeInside } from '../../engine/visible-nodes.js';
import { seal, unseal } from '../../model/infer.js';
import type { Container, Nodes } from '../../model/infer.js';

function Nested({ field: { member, scope }, place }: ContainerProps): ReactNode {
  return drawNodes(member.children, { ...place, scope: scopeInside(member, scope) });
}

/** Gathers the values inside into an object. It draws no element. */
export function nested<const Name extends string, const List extends Nodes>(
  name: Name,
  nodes: List,
): Container<Name, 'object', List> {
  return seal({ type: 'nested', name, nodes: unseal(nodes), view: Nested });
}
