/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawButtonPair } from '../../drawing/button.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawNodes } from '../../drawing/nodes.js';
import type { LayoutProps } from '../../drawing/place.js';
import { seal, unseal } from '../../model/infer.js';
import type { Layout, Nodes } from '../../model/infer.js';

function Buttons({ placed: { children }, place }: LayoutProps): ReactNode {
  const buttons = drawNodes(children, { ...place, inButtonLine: true });
  if (place.inButtonLine || place.plaintext) return buttons;
  const offset = !children.some(
    ({ node }) => node.type === 'button' && node.options.offset === false,
  );
  return drawButtonPair(place, offset, <Slot of={place.theme.slot('buttons')}>{buttons}</Slot>);
}

/** Buttons on one line. */
export function buttons<const List extends Nodes>(nodes: List): Layout<List> {
  return seal({
    type: 'layout',
    kind: 'buttons',
    nodes: unseal(nodes),
    isButtonLine: true,
    view: Buttons,
  });
}
