import type { ReactNode } from 'react';
import type { CellNode, RowNode } from '../model/nodes.js';
import { cellClasses } from '../renderer/grid.js';
import { varied } from './place.js';
import type { NodeProps } from './place.js';
import { boxProps, mergeProps } from './props.js';

export function Row({ placed, place }: NodeProps): ReactNode {
  const { options } = placed.node as RowNode;
  const { draw, drawNodes } = place.ui;
  const inside = { ...varied(place, options), breakpoint: options.breakpoint };
  return draw(inside.theme.slot('gridRow'), boxProps(options), drawNodes(placed.children, inside));
}

export function Cell({ placed, place }: NodeProps): ReactNode {
  const { width, options } = placed.node as CellNode;
  const { draw, drawNodes } = place.ui;
  const { theme, breakpoint = theme.settings.breakpoint } = place;
  const className = cellClasses(width, breakpoint, theme.settings.version).join(' ');
  const props = mergeProps({ className }, boxProps(options));
  return draw(theme.slot('gridCell'), props, drawNodes(placed.children, varied(place, options)));
}
