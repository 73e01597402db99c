import { add, div, element, set } from '../common.js';
import type { Version } from '../settings.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of tabs, sections, tables, computed values and the review. */
export interface LongFormSlots {
  /** Holds the tabs and their panels. */
  tabs?: SlotConfig;
  /** The strip of tabs. */
  tabList?: SlotConfig;
  /** One tab. Its tag cannot change. */
  tab?: SlotConfig;
  /** Added to the open `tab`. */
  tabCurrent?: ModifierConfig;
  /** The number of errors on a tab. */
  tabErrors?: SlotConfig;
  /** Holds the fields of a tab, and is hidden while that is closed. Its tag cannot change. */
  tabPanel?: ModifierConfig;
  /** Names a panel where all are shown: without JavaScript, and in a `plaintext` form. */
  tabCaption?: SlotConfig;

  /** The `<details>` of a `section`. Its tag cannot change. */
  section?: SlotConfig;
  /** The `<summary>` of a `section`. Its tag cannot change. */
  sectionLabel?: ModifierConfig;
  /** Holds the fields of a `section`. */
  sectionBody?: SlotConfig;

  /** Copies a row of a `repeat`. Starts from `button`. */
  duplicateButton?: SlotConfig;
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
  /** Added to the heading and the cells of a column of text, which needs more room. */
  tableWide?: ModifierConfig;
  /** The cell of a row's buttons. */
  tableActions?: SlotConfig;
  /** Holds the buttons of a row in a table. */
  tableButtons?: SlotConfig;
  /** Moves, copies or removes a row of a table. Starts from `button`. */
  tableButton?: SlotConfig;
  /** The icon in a `tableButton`. `elementName: null` shows its name instead. */
  tableIcon?: SlotConfig;

  /** The value of a `computed`. Starts from `plaintext`. */
  computed?: SlotConfig;

  /** The way back to a finished step, inside its `stepName`. Starts from `button`. */
  stepButton?: SlotConfig;
  /** The answers of one step in a `review`. */
  review?: SlotConfig;
  /** Holds the name of a reviewed step and its button. */
  reviewHeader?: SlotConfig;
  /** The name of a reviewed step. */
  reviewTitle?: SlotConfig;
  /** Opens a reviewed step again. Starts from `button`. */
  changeButton?: SlotConfig;
  /** A list of answers. */
  reviewList?: SlotConfig;
  /** Added to the `reviewList` of a group or a row. */
  reviewInner?: ModifierConfig;
  /** Holds one question and its answer. */
  reviewItem?: SlotConfig;
  /** The label of an answer. */
  reviewLabel?: SlotConfig;
  /** An answer. */
  reviewValue?: SlotConfig;
}

const bold = (version: Version): string => (version === 4 ? 'font-weight-bold' : 'fw-bold');

export const tabsTable: FeatureTable = {
  slots: ({ version }) => ({
    tabs: div('w-100'),
    tabList: div('nav nav-tabs mb-3'),
    // Before version 5.1, a button keeps the browser's own background.
    tab: element('button', version === 4 ? 'nav-link btn-link text-decoration-none' : 'nav-link'),
    tabCurrent: set('active'),
    tabErrors: element(
      'span',
      version === 4 ? 'badge badge-pill badge-danger ml-2' : 'badge rounded-pill bg-danger ms-2',
    ),
    tabPanel: div(),
    tabCaption: div('h5 border-bottom pb-2 mb-3'),
  }),
};

export const sectionTable: FeatureTable = {
  slots: ({ version }) => ({
    section: element('details', 'w-100 border rounded mb-3'),
    sectionLabel: element('summary', `px-3 py-2 ${bold(version)}`),
    sectionBody: div('border-top px-3 pt-3'),
  }),
};

export const rowsTable: FeatureTable = {
  slots: () => ({ duplicateButton: add('btn-secondary btn-sm') }),
};

export const tableTable: FeatureTable = {
  slots: ({ version }) => ({
    // Positioned, or the unseen labels would widen the page.
    tableScroller: div('table-responsive position-relative'),
    table: element('table', 'table table-sm mb-2'),
    tableHead: element('thead'),
    tableBody: element('tbody'),
    tableRow: element('tr'),
    tableHeading: element('th', 'align-top border-top-0'),
    tableHint: div(`small text-muted ${version === 4 ? 'font-weight-normal' : 'fw-normal'}`),
    tableCell: { elementName: 'td', attributes: { style: { minWidth: '7rem' } } },
    tableWide: { attributes: { style: { minWidth: '11rem' } } },
    tableActions: { elementName: 'td', attributes: { style: { width: 0 } } },
    tableButtons: div('btn-group btn-group-sm pt-1'),
    tableButton: add('btn-outline-secondary d-flex align-items-center py-2'),
    tableIcon: element('svg'),
  }),
};

/** Changes the slots of a control that stands in the cell of a table. */
export const cellTable: FeatureTable = {
  slots: ({ version }) => ({
    pair: set(''),
    check: add('mt-2'),
    rangeInput: add('mt-2'),
    description: set(version === 4 ? 'sr-only' : 'visually-hidden'),
  }),
};

export const computedTable: FeatureTable = {
  parents: { computed: 'plaintext' },
  slots: () => ({ computed: { elementName: 'output', classAdd: 'd-block' } }),
};

export const stepsTable: FeatureTable = {
  slots: ({ version }) => ({
    stepButton: {
      classAdd: 'btn-link text-body p-0 border-0 align-baseline',
      attributes: { style: { textDecoration: 'underline' } },
    },
    review: div('w-100 border rounded mb-3'),
    reviewHeader: div('d-flex justify-content-between align-items-center border-bottom px-3 py-2'),
    reviewTitle: div(bold(version)),
    changeButton: add('btn-link p-0'),
    reviewList: element('dl', 'px-3 pt-2 mb-0'),
    reviewInner: { attributes: { style: { marginInline: '0 -1rem', marginTop: '-0.5rem' } } },
    reviewItem: div('row'),
    reviewLabel: element(
      'dt',
      `col-sm-4 text-muted text-break ${version === 4 ? 'font-weight-normal' : 'fw-normal'}`,
    ),
    reviewValue: {
      ...element('dd', 'col-sm-8 text-break'),
      attributes: { style: { whiteSpace: 'pre-line' } },
    },
  }),
};
