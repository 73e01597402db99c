import { add, div, element, set, styled } from '../shorthands.js';
import type { Version } from '../settings.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of tabs, sections, computed values and the review. */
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
  /** Holds the answers of a reviewed step. */
  reviewBody?: SlotConfig;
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
  /** The label of a group or a row among the answers. */
  reviewGroupLabel?: SlotConfig;
  /** Holds the `reviewList` of a group or a row. */
  reviewGroup?: SlotConfig;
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

export const computedTable: FeatureTable = {
  parents: { computed: 'plaintext' },
  slots: () => ({ computed: { elementName: 'output', classAdd: 'd-block' } }),
};

/** By class, since a Content Security Policy may refuse a style. Version 4 can only draw a border. */
function underlined(version: Version): string {
  return version === 4
    ? 'text-decoration-none rounded-0 border-dark border-top-0 border-left-0 border-right-0'
    : 'text-decoration-underline border-0';
}

export const stepsTable: FeatureTable = {
  slots: ({ version }) => ({
    stepList: element('ol', 'nav nav-pills nav-fill border rounded p-1 mb-4'),
    stepItem: element('li', 'nav-item'),
    // Not `nav-link` throughout: a step to come would look like a link, and it is none.
    stepName: element('span', 'd-block px-3 py-2'),
    stepCurrent: set('nav-link active'),
    stepUpcoming: set('text-muted'),
    stepButton: add(`btn-link text-body p-0 align-baseline ${underlined(version)}`),
    stepPanel: div(),
    step: element('fieldset'),
    stepLabel: element('legend', version === 4 ? 'sr-only' : 'visually-hidden'),
    backButton: add('btn-secondary'),
    nextButton: add('btn-primary'),
  }),
};

export const reviewTable: FeatureTable = {
  slots: ({ version }) => ({
    review: div('w-100 border rounded mb-3'),
    reviewHeader: div('d-flex justify-content-between align-items-center border-bottom px-3 py-2'),
    reviewTitle: div(bold(version)),
    changeButton: add('btn-link p-0'),
    reviewBody: div('px-3 pt-2'),
    reviewList: element('dl', 'mb-0'),
    reviewInner: {
      ...set(version === 4 ? 'border-left' : 'border-start'),
      // The rule stands in the margin, so that all answers line up.
      ...styled({ marginInlineStart: '-0.5rem', paddingInlineStart: 'calc(0.5rem - 1px)' }),
    },
    reviewItem: div('row'),
    reviewLabel: element(
      'dt',
      `col-sm-4 text-muted text-break ${version === 4 ? 'font-weight-normal' : 'fw-normal'}`,
    ),
    reviewValue: { ...element('dd', 'col-sm-8 text-break'), ...styled({ whiteSpace: 'pre-line' }) },
    reviewGroupLabel: element('dt', 'col-12 mb-1 text-break'),
    reviewGroup: element('dd', 'col-12'),
  }),
};
