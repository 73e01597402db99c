import { add, div, set } from '../common.js';
import type { FeatureTable } from '../version.js';

/** A list is one field among many, so it looks less like a part of the form than a `repeat` does. */
export const listTable: FeatureTable = {
  slots: () => ({
    repeatLabel: add('h6'),
    addButton: add('btn-sm'),
    groupDescription: { classAdd: 'mb-2', classRemove: 'mb-3' },
  }),
};

/** Puts the inputs of a row on one line with its buttons, where they hold a plain value or two. */
export const lineTable: FeatureTable = {
  slots: ({ version }) => ({
    repeatRow: set('d-flex flex-wrap align-items-start justify-content-end mb-2'),
    groupBody: {
      ...div('d-flex'),
      attributes: { style: { flex: '1 1 12rem', gap: '0.5rem', minWidth: 0 } },
    },
    pair: set('w-100'),
    check: add('mt-2'),
    repeatButtons: add(version === 4 ? 'pl-2 pt-1' : 'ms-2 mt-1'),
  }),
};

/** The text area that holds JSON. */
export const codeTable: FeatureTable = {
  slots: ({ version }) => ({ textarea: add(version === 4 ? 'text-monospace' : 'font-monospace') }),
};
