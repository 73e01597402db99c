import { add, div, element, set } from './common.js';
import type { VersionTable } from './version.js';

export const bootstrap5: VersionTable = {
  base: {
    gridRow: div('row'),
    pair: div('mb-3'),
    label: set('form-label'),
    listLabel: add('fs-6'),
    floatingLabel: set(''),
    labelHidden: set('visually-hidden'),
    requiredMark: element('span', 'text-danger ms-1'),
    assistiveText: element('span', 'visually-hidden'),
    description: div('form-text'),
    select: element('select', 'form-select'),
    checkInput: set('form-check-input'),
    rangeInput: set('form-range'),
    colorInput: add('form-control-color'),
    floating: div('form-floating'),
    // Before version 5.2, nothing else gives it a width.
    floatingInGroup: set('col'),
    check: div('form-check'),
    switch: add('form-switch'),
    checkInline: set('form-check-inline'),
    checkLabel: element('label', 'form-check-label'),
    pickerInput: element('input', 'visually-hidden'),
    feedbackPending: set('form-text'),
    buttons: div('d-flex flex-wrap align-items-center gap-2'),
    spinner: element('span', 'spinner-border spinner-border-sm me-2'),
  },
  sideBySide: () => ({}),
  inline: {
    pair: add('me-sm-3'),
    label: add('me-2'),
    content: add('me-sm-3'),
    plaintext: add('fw-bold'),
  },
  outOfLine: () => ({}),
  sized: (size) => ({
    select: add(`form-select-${size}`),
    fileInput: add(`form-control-${size}`),
  }),
};
