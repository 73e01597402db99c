import { add, div, element, styled } from '../shorthands.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of a `table`. */
export interface TableSlots {
  /** Lets a `table` that is too wide scroll by itself. */
  tableScroller?: SlotConfig;
  /** The `<table>`. */
  table?: SlotConfig;
  /** The `<thead>`. */
  tableHead?: SlotConfig;
  /** The `<tbody>`. */
  tableBody?: SlotConfig;
  /** A row of a table. */
  tableRow?: SlotConfig;
  /** The heading of a column. */
  tableHeading?: SlotConfig;
  /** The description under the heading of a column. */
  tableHint?: SlotConfig;
  /** The cell of a field. */
  tableCell?: SlotConfig;
  /** Added to the `tableCell` of a text, a choice, a date or a number with an add-on. */
  tableWide?: ModifierConfig;
  /** Added to the `tableCell` of an upload, a formatted date, a date with a time, a group or a list. */
  tableWider?: ModifierConfig;
  /** The cell of a row's buttons. */
  tableActions?: SlotConfig;
  /** Holds the buttons of a row in a table. */
  tableButtons?: SlotConfig;
  /** Moves, copies or removes a row of a table. Starts from `button`. */
  tableButton?: SlotConfig;
  /** The icon in a `tableButton`. `elementName: null` shows its name instead. */
  tableIcon?: SlotConfig;
  /** The box under a table that tells what a paste has left out. */
  pasteNotice?: SlotConfig;
  /** The text in `pasteNotice`. */
  pasteNoticeText?: SlotConfig;
  /** Hides `pasteNotice`. Starts from `button`. */
  pasteNoticeButton?: SlotConfig;
}

/** Spare room is shared out by these widths, so no column moves when a message or a mark comes. */
function column(width: string): SlotConfig {
  return styled({ width, minWidth: width });
}

export const tableTable: FeatureTable = {
  slots: ({ version }) => ({
    tableScroller: {
      // Positioned, or the unseen labels would widen the page.
      ...div('table-responsive position-relative'),
      // As a grid, it asks for no width of a flex item or a table cell around it.
      ...styled({ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' }),
    },
    table: element('table', 'table table-sm mb-2'),
    tableHead: element('thead'),
    tableBody: element('tbody'),
    tableRow: element('tr'),
    tableHeading: element('th', 'align-top border-top-0'),
    tableHint: div(`small text-muted ${version === 4 ? 'font-weight-normal' : 'fw-normal'}`),
    tableCell: { elementName: 'td', ...column('7rem') },
    // Two of them must not fill a phone, where only a cut column tells that there are more.
    tableWide: column('clamp(9.5rem, 42vw, 11rem)'),
    tableWider: column('16rem'),
    tableActions: { elementName: 'td', ...styled({ width: '1%' }) },
    tableButtons: div('btn-group btn-group-sm pt-1'),
    tableButton: add('btn-outline-secondary d-flex align-items-center py-2'),
    tableIcon: element('svg'),
    pasteNotice: {
      ...div('alert alert-warning d-flex align-items-start position-sticky overflow-auto mb-2'),
      // It stays in sight however long the table is, and lies over Bootstrap's input groups.
      ...styled({ bottom: 0, maxHeight: '30vh', zIndex: 5 }),
    },
    pasteNoticeText: { ...div('flex-grow-1 text-break'), ...styled({ whiteSpace: 'pre-line' }) },
    pasteNoticeButton: add(`btn-secondary btn-sm flex-shrink-0 ${version === 4 ? 'ml-3' : 'ms-3'}`),
  }),
};

/** Changes the slots of a control that stands in the cell of a table. */
export const cellTable: FeatureTable = {
  adapts: true,
  slots({ version }) {
    const classRemove = 'form-group mb-1 mb-2 mb-3 mb-4 mb-5';
    return {
      pair: { classRemove },
      content: { classRemove, classAdd: 'col-form-label' },
      check: add('mt-2'),
      rangeInput: add('mt-2'),
      description: add(version === 4 ? 'sr-only' : 'visually-hidden'),
      // A paste would have hundreds of them read out.
      computed: { attributes: { 'aria-live': 'off' } },
    };
  },
};

/** A value that is no input is named by its heading alone. */
export const plainCellTable: FeatureTable = {
  slots: () => ({ labelHidden: { attributes: { hidden: true } } }),
};
