import { isObject } from '../../model/data.js';
import { seal, unseal } from '../../model/infer.js';
import type { FormNode, Layout, Nodes, Skipped } from '../../model/infer.js';
import type { Node } from '../../model/nodes.js';
import type { BoxOptions, RowOptions } from '../../model/options.js';
import { BREAKPOINTS, isColumnCount } from '../../renderer/grid.js';
import type { CellWidth } from '../../renderer/grid.js';
import { Cell, Row } from './view.js';
import type { CellNode, RowNode } from './view.js';

function isSpan(span: unknown): boolean {
  return isColumnCount(span) || span === 'auto' || span === 'fill';
}

function isWidth(width: unknown): boolean {
  if (!isObject(width)) return isSpan(width);
  return Object.entries(width).every(([at, span]) => BREAKPOINTS.includes(at) && isSpan(span));
}

function makeCell(width: CellWidth, nodes: readonly Node[], options: BoxOptions): CellNode {
  return { type: 'layout', kind: 'cell', width, nodes, options, view: Cell };
}

/** Bootstrap's rows need columns as children, so anything else gets a cell that fills. */
function inCell(node: Node): Node {
  if (node.type === 'layout' && node.kind === 'cell') return node;
  if (node.type !== 'layout' || !node.condition) return makeCell('fill', [node], {});
  return { ...node, nodes: node.nodes.map(inCell), otherwise: node.otherwise?.map(inCell) };
}

/** A grid row of cells. */
export function row<const List extends Nodes>(cells: List, options: RowOptions = {}): Layout<List> {
  const nodes = unseal(cells).map(inCell);
  const node: RowNode = { type: 'layout', kind: 'row', nodes, options, view: Row };
  return seal(node);
}

/**
 * A grid cell. Its width is 1 to 12 columns, `'auto'`, `'fill'`, or one of those for each
 * breakpoint: `{ xs: 12, md: 6 }`. With `null` inside, it is a gap.
 */
export function cell<const Inside extends FormNode | Nodes | Skipped>(
  width: CellWidth,
  nodes: Inside,
  options: BoxOptions = {},
): Layout<
  [Inside] extends [Nodes]
    ? Inside
    : [Inside] extends [FormNode | Skipped]
      ? [Inside]
      : (Extract<Inside, Nodes>[number] | Extract<Inside, FormNode> | false)[]
> {
  const inside = unseal(nodes);
  if (!isWidth(width)) {
    const field = inside.find((node) => 'name' in node);
    throw new Error(
      `The cell ${field ? `of "${field.name}" ` : ''}has the width ${JSON.stringify(width)}. ` +
        `Use 1 to 12, "auto", "fill", or those by breakpoint, such as { md: 6 }.`,
    );
  }
  return seal(makeCell(width, inside, options));
}
