/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawGroupContent, drawUnseen, readFilled } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawNodes } from '../../drawing/nodes.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { Scope } from '../../engine/scope.js';
import { useId, useMemo } from '../../model/borrowed-react.js';
import type { Node } from '../../model/nodes.js';
import type { Placed } from '../../model/plan.js';
import { cellTable, plainCellTable } from '../../renderer/features/table.js';
import type { SlotName } from '../../renderer/slots.js';
import { scopeOf, shownIn } from './columns.js';
import type { Column } from './columns.js';
import { drawLegend } from './list.js';
import { rowName } from './row-buttons.js';

/** It holds nothing with a label of its own. */
function isSingle(node: Node): boolean {
  if (node.type === 'layout') return !!(node.isButtonLine ?? node.isContent);
  return node.type !== 'repeat';
}

/** The slot that gives a column more room than a number needs, if it needs more. */
export function widthOf({ occupants: [{ placed }] }: Column): SlotName | false {
  const { node } = placed;
  if (node.type !== 'control') return !isSingle(node) && 'tableWider';
  const { empty, shape, limit, options, view, attributes } = node;
  const hasButton = shape === 'files' || (!!view?.drawAddons && !view.addsSymbol);
  if (hasButton || attributes?.['type'] === 'datetime-local') return 'tableWider';
  const hasAddons = !!(options.prefix ?? options.suffix ?? view?.addsSymbol);
  return (empty === '' || shape.startsWith('choice') || !!limit || hasAddons) && 'tableWide';
}

/** The heading of its column stands in for its legend. */
function Group({
  placed,
  place: outer,
  row,
}: LayoutProps<CaptionedNode> & { row: string }): ReactNode {
  const { label, options } = placed.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  if (!useWatched(readFilled, placed, place)) return drawUnseen(placed.children, place);
  const own = { 'aria-describedby': options.description ? id : undefined };
  return (
    <Slot of={place.theme.slot('group')} {...mergeProps(own, boxProps(options))}>
      {drawLegend('groupLabel', label, place, row)}
      {drawGroupContent(options, placed.children, place, id)}
    </Slot>
  );
}

/** Wrapped, because results are compared key by key. */
function readShown(column: Column, row: Scope): [Placed | undefined] {
  return [shownIn(column, row)];
}

interface CellProps {
  column: Column;
  row: Scope;
  place: Place;
  index: number;
}

export function CellContent({ column, row, place, index }: CellProps): ReactNode {
  const [placed] = useWatched(readShown, column, row);
  if (!placed) return null;
  const { node } = placed;
  const name = rowName(place, index);
  const inside = { ...varied(place, { mode: 'vertical' }), scope: scopeOf(column, row) };
  if (node.type === 'layout' && node.kind === 'group')
    return <Group placed={placed as Placed<CaptionedNode>} place={inside} row={name} />;
  if (node.type === 'repeat') return drawNodes([placed], { ...inside, rowName: name });
  if (!isSingle(node)) return drawNodes([placed], inside);
  const theme = inside.theme.with(cellTable).with(place.plaintext ? plainCellTable : undefined);
  return drawNodes([placed], { ...inside, theme, rowName: name });
}
