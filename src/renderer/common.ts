import { add, div, element, set, styled } from './shorthands.js';
import type { SlotConfig } from './slots.js';
import type { VersionTable } from './version.js';

export { add, div, element, set };

/** Text that wraps to the width of its input instead of pushing the next field away. */
const narrow = styled({ width: 0, minWidth: '100%' });

const line = div('d-sm-flex flex-wrap align-items-start');

/** On a container, because a row with a width of its own falls short by its gutters. */
const ownLine: SlotConfig = { container: add('w-100') };

/** What versions 4 and 5 share. A slot that no table names draws no element. */
export const common: VersionTable = {
  base: {
    form: element('form'),
    body: div(),
    hiddenFields: div(),
    formErrors: div(),
    formError: div('alert alert-danger'),
    errorSummary: div('alert alert-danger'),
    errorSummaryTitle: element('p', 'mb-1'),
    errorSummaryList: element('ul', 'mb-0'),
    errorSummaryItem: element('li'),
    errorSummaryLink: element('a', 'alert-link'),
    group: element('fieldset'),
    groupLabel: element('legend'),
    groupDescription: add('mt-0 mb-3'),
    gridCell: div(),
    content: div('mb-3'),
    listPair: element('fieldset'),
    label: element('label'),
    listLabel: element('legend'),
    input: element('input', 'form-control'),
    textarea: element('textarea'),
    option: element('option'),
    optionGroup: element('optgroup'),
    inputValid: set('is-valid'),
    inputInvalid: set('is-invalid'),
    plaintext: div('form-control-plaintext text-break'),
    list: div(),
    inputGroup: div('input-group'),
    addonText: element('span', 'input-group-text'),
    pickerButton: add('btn-outline-secondary d-flex align-items-center'),
    pickerIcon: element('svg'),
    feedback: div(),
    feedbackValid: set('valid-feedback'),
    feedbackInvalid: set('invalid-feedback'),
    feedbackDetached: set('d-block'),
    button: element('button', 'btn'),
    buttonText: { elementName: 'span', attributes: { style: { display: 'contents' } } },
    submitButton: add('btn-primary'),
    plainButton: add('btn-secondary'),
    // Buttons with text are solid, because outlined ones are too faint in the dark theme.
    resetButton: add('btn-secondary'),
    repeat: add('mb-3'),
    repeatRow: div('border rounded p-3 mb-3'),
    repeatButtons: add('justify-content-end'),
    addButton: add('btn-secondary'),
    removeButton: add('btn-danger btn-sm'),
    moveButton: add('btn-secondary btn-sm'),
  },
  sideBySide: ({ label, control, offset }) => ({
    pair: add('row'),
    label: { classAdd: [label, 'col-form-label'], classRemove: 'form-label' },
    listLabel: add('pt-0'),
    nonLabel: { elementName: 'div', classAdd: control },
    nonLabelOffset: add(offset),
    rangeInput: add('mt-2'),
  }),
  inline: {
    body: { classAdd: line.classSet },
    group: add('w-100'),
    groupBody: line,
    gridRow: line,
    gridCell: { elementName: null },
    // As much margin above as below, so that the line is centred in a navbar.
    pair: add('d-sm-flex align-items-start mw-100 my-sm-2'),
    label: { classAdd: 'col-form-label', classRemove: 'form-label' },
    listLabel: { classAdd: 'w-auto', classRemove: 'pt-0' },
    nonLabel: { elementName: 'div' },
    list: add('d-flex flex-wrap'),
    check: add('col-form-label'),
    rangeInput: add('mt-2'),
    feedback: narrow,
    description: narrow,
    content: add('col-form-label my-sm-2'),
    stepList: add('w-100'),
    stepPanel: add('w-100'),
    step: add('w-100'),
  },
  outOfLine: () => ({ group: add('w-100'), gridRow: ownLine, pair: ownLine }),
  sized: (size) => ({
    textInput: add(`form-control-${size}`),
    textarea: add(`form-control-${size}`),
    colorInput: add(`form-control-${size}`),
    plaintext: add(`form-control-${size}`),
    inputGroup: add(`input-group-${size}`),
    button: add(`btn-${size}`),
  }),
};
