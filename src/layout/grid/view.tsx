/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import { drawNodes } from '../../drawing/nodes.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import type { LayoutNode } from '../../model/nodes.js';
import type { BoxOptions, RowOptions } from '../../model/options.js';
import { tableForCell } from '../../renderer/features/cells.js';
import { cellClasses } from '../../renderer/grid.js';
import type { CellWidth } from '../../renderer/grid.js';

export interface RowNode extends LayoutNode {
  options: RowOptions;
}

export interface CellNode extends LayoutNode {
  width: CellWidth;
  options: BoxOptions;
}

export function Row({ placed, place }: LayoutProps<RowNode>): ReactNode {
  const { options } = placed.node;
  const inside = { ...varied(place, options), breakpoint: options.breakpoint };
  return (
    <Slot of={inside.theme.slot('gridRow')} {...boxProps(options)}>
      {drawNodes(placed.children, inside)}
    </Slot>
  );
}

export function Cell({ placed, place }: LayoutProps<CellNode>): ReactNode {
  const { width, options } = placed.node;
  const { theme, breakpoint = theme.settings.breakpoint } = place;
  const className = cellClasses(width, breakpoint, theme.settings.version).join(' ');
  return (
    <Slot of={theme.slot('gridCell')} {...mergeProps({ className }, boxProps(options))}>
      {drawNodes(placed.children, varied(place, options, tableForCell(width)))}
    </Slot>
  );
}
