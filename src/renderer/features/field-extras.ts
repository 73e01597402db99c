import { add, div, element, set } from '../common.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of toggle buttons, the password's button, the counter, a currency and a time zone. */
export interface FieldExtraSlots {
  /** Holds the buttons of a list with `buttons`. */
  toggleGroup?: SlotConfig;
  /** Added to the `toggleGroup` once scripts run. In version 4 it hides the inputs. */
  toggleGroupScripted?: ModifierConfig;
  /** The radio or checkbox behind a button. Its tag cannot change. */
  toggleInput?: SlotConfig;
  /** Added to a `toggleInput` that a manual layout draws by itself, once scripts run. */
  toggleInputAlone?: ModifierConfig;
  /** The label that looks like a button. Starts from `button`. Its tag cannot change. */
  toggleButton?: SlotConfig;
  /** Added to each `toggleButton` of a list with an error. */
  toggleInvalid?: ModifierConfig;
  /** Version 4: added to a chosen `toggleButton`. */
  toggleChosen?: ModifierConfig;
  /** Version 4: added to the `toggleButton` whose input has the focus. */
  toggleFocused?: ModifierConfig;
  /** Version 4: added to a disabled `toggleButton` that is not chosen. */
  toggleDisabled?: ModifierConfig;
  /** Version 4: added to a disabled `toggleButton` that is chosen. */
  toggleLocked?: ModifierConfig;

  /** Shows and hides a password. Starts from `button`. */
  revealButton?: SlotConfig;

  /** The characters that are left. */
  counter?: SlotConfig;
  /** The characters that are too many. Starts from `counter`. */
  counterOver?: SlotConfig;
  /** Speaks the count, unseen. Starts from `assistiveText`. */
  counterStatus?: SlotConfig;

  /** The symbol beside a `money`. Starts from `addonText`. */
  currency?: SlotConfig;

  /** Says "UTC" under a time in the `'local'` zone until scripts run. Starts from `description`. */
  zoneNote?: SlotConfig;
}

/** The text of an outlined button is too faint in the dark theme. */
const READABLE = { style: { '--bs-btn-color': 'var(--bs-body-color)' } };

const toggleTable: FeatureTable = {
  slots: ({ version }) => ({
    toggleGroup: div('btn-group flex-wrap'),
    toggleInvalid: set('btn-outline-danger'),
    ...(version === 4
      ? {
          toggleGroupScripted: set('btn-group-toggle'),
          toggleInput: element('input', 'mr-1'),
          toggleInputAlone: set('sr-only'),
          toggleButton: add('btn-outline-primary'),
          toggleChosen: set('active'),
          toggleFocused: set('focus'),
          toggleDisabled: set('disabled'),
          // With the class `disabled`, it would no longer look chosen.
          toggleLocked: { attributes: { style: { opacity: 0.65, pointerEvents: 'none' } } },
        }
      : {
          toggleInput: element('input', 'btn-check'),
          toggleButton: { ...add('btn-outline-primary'), attributes: READABLE },
        }),
  }),
};

/** The slots of a list with `buttons`. Beside them, its label moves down to their text. */
export const toggleListTable: FeatureTable = {
  slots: (look) => ({
    ...toggleTable.slots(look),
    listLabel: {
      classAdd: look.mode === 'side-by-side' ? `pt-${look.size === 'sm' ? 1 : 2}` : undefined,
      // That would keep the label from taking the size of the buttons.
      classRemove: look.size && look.mode !== 'vertical' ? 'fs-6' : undefined,
    },
  }),
};

export const revealTable: FeatureTable = {
  slots: ({ version }) => ({
    revealButton: { ...add('btn-outline-secondary'), attributes: version === 4 ? {} : READABLE },
  }),
};

export const counterTable: FeatureTable = {
  parents: { counterOver: 'counter', counterStatus: 'assistiveText' },
  slots: ({ version }) => ({
    counter: div(version === 4 ? 'form-text small text-muted' : 'form-text'),
    counterOver:
      version === 4
        ? { classAdd: 'text-danger', classRemove: 'text-muted' }
        : // The colour of an error, which unlike `text-danger` follows the dark theme.
          { attributes: { style: { color: 'var(--bs-form-invalid-color, var(--bs-danger))' } } },
  }),
};

export const moneyTable: FeatureTable = { parents: { currency: 'addonText' }, slots: () => ({}) };

export const zoneTable: FeatureTable = { parents: { zoneNote: 'description' }, slots: () => ({}) };

const TABLES = [toggleTable, revealTable, counterTable, moneyTable, zoneTable];

/** All of them, for `resolve`. A getter, so that a bundler can drop it. */
export const fieldExtraTable: FeatureTable = {
  slots: (look) => Object.assign({}, ...TABLES.map((table) => table.slots(look))),
  get parents() {
    return Object.assign({}, ...TABLES.map((table) => table.parents));
  },
};
