import { isObject } from '../model/data.js';
import { seal, unseal } from '../model/infer.js';
import type { FormNode, Nodes } from '../model/infer.js';
import type { BoxOptions, Node, RowOptions } from '../model/nodes.js';
import { BREAKPOINTS, isColumnCount } from '../renderer/grid.js';
import type { CellWidth } from '../renderer/grid.js';
import { Cell, Row } from '../views/grid.js';
import type { Layout } from './group.js';

function isSpan(span: unknown): boolean {
  return isColumnCount(span) || span === 'auto' || span === 'fill';
}

function isWidth(width: unknown): boolean {
  if (!isObject(width)) return isSpan(width);
  return Object.entries(width).every(([at, span]) => BREAKPOINTS.includes(at) && isSpan(span));
}

/** Bootstrap's rows need columns as children, so anything else gets a cell that fills. */
function inCell(node: Node): Node {
  if (node.type === 'cell') return node;
  if (node.type !== 'when')
    return { type: 'cell', width: 'fill', nodes: [node], options: {}, view: Cell };
  return { ...node, nodes: node.nodes.map(inCell), otherwise: node.otherwise.map(inCell) };
}

/** A grid row of cells. */
export function row<const List extends Nodes>(cells: List, options: RowOptions = {}): Layout<List> {
  return seal({ type: 'row', nodes: unseal(cells).map(inCell), options, view: Row });
}

/**
 * A grid cell. Its width is 1 to 12 columns, `'auto'`, `'fill'`, or one of those for each
 * breakpoint: `{ xs: 12, md: 6 }`. With `null` inside, it is a gap.
 */
export function cell<const Inside extends FormNode | Nodes | null>(
  width: CellWidth,
  nodes: Inside,
  options: BoxOptions = {},
): Layout<Inside extends Nodes ? Inside : Inside extends FormNode ? [Inside] : []> {
  const inside = unseal(nodes ?? []);
  if (!isWidth(width)) {
    const field = inside.find((node) => 'name' in node);
    throw new Error(
      `The cell ${field ? `of "${field.name}" ` : ''}has the width ${JSON.stringify(width)}. ` +
        `Use 1 to 12, "auto", "fill", or those by breakpoint, such as { md: 6 }.`,
    );
  }
  return seal({ type: 'cell', width, nodes: inside, options, view: Cell });
}
