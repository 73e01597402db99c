import { add, set, styled } from '../shorthands.js';
import { infix } from '../grid.js';
import type { CellWidth } from '../grid.js';
import type { FeatureTable, Look } from '../version.js';

// Side by side, the columns of a pair are shares of its cell, which may be too narrow for them.

/** Columns that do not fit side by side stack, and then have all the room there is. */
function hasColumns({ mode, columns: [label, control] }: Look): boolean {
  return mode === 'side-by-side' && label + control <= 12;
}

/** A `style` knows no breakpoint, so below it the pair stops being a flex box. */
function stacking({ breakpoint }: Look): string {
  return infix(breakpoint) && `d-block d${infix(breakpoint)}-flex`;
}

const share = (columns: number): string => `${(columns * 100) / 12}%`;

/**
 * A label keeps its share and wraps in it, but has room for two short words, and for its longest.
 * The input gives way, and moves below the label before it is too narrow for a date.
 */
const narrowCell: FeatureTable = {
  slots(look) {
    if (!hasColumns(look)) return {};
    const [label, control] = look.columns;
    const full = { width: '100%', maxWidth: '100%' };
    return {
      pair: add(stacking(look)),
      // It grows only when it has a line to itself.
      label: styled({
        ...full,
        flex: `1 0 max(${share(label)}, min(7rem, 100%))`,
        overflowWrap: 'break-word',
      }),
      nonLabel: styled({
        flex: '9999 1 10.5rem',
        width: 'auto',
        minWidth: 0,
        maxWidth: '100%',
        marginInlineEnd: share(12 - label - control),
      }),
    };
  },
};

/** A cell that is as wide as its content has no width to take a share of. */
const autoCell: FeatureTable = {
  adapts: true,
  slots(look) {
    if (!hasColumns(look)) return {};
    const natural = styled({ flex: '0 1 auto', width: 'auto', maxWidth: '100%' });
    return {
      pair: add(stacking(look)),
      label: natural,
      nonLabel: natural,
      nonLabelOffset: set(''),
    };
  },
};

/** What fits the pairs in a cell to its width. */
export function tableForCell(width: CellWidth): FeatureTable | undefined {
  const spans = typeof width === 'object' ? Object.values(width) : [width];
  if (spans.includes('auto')) return autoCell;
  return spans.every((span) => span === 12) ? undefined : narrowCell;
}
