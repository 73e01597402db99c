import { add, div, element, set } from '../common.js';
import type { ModifierConfig, SlotConfig } from '../slots.js';
import type { FeatureTable } from '../version.js';

/** The slots of comboboxes and tags. */
export interface ComboboxSlots {
  /** Floats by the input, and holds the list and its note. Its tag cannot change. */
  comboboxMenu?: ModifierConfig;
  /** The list of options, which scrolls. Its tag cannot change. */
  comboboxList?: ModifierConfig;
  /** Holds a group of options. */
  comboboxGroup?: SlotConfig;
  /** The name of a group of options. */
  comboboxGroupLabel?: SlotConfig;
  /** One option. Its tag cannot change. */
  comboboxOption?: ModifierConfig;
  /** Added to the option that Enter would pick. */
  comboboxActive?: ModifierConfig;
  /** Added to an option that is chosen. */
  comboboxChosen?: ModifierConfig;
  /** Added to an option that cannot be picked. */
  comboboxDisabled?: ModifierConfig;
  /** Tells that the list is loading, empty or cut short, or that the search failed. */
  comboboxNote?: SlotConfig;
  /** Repeats a search that failed. Starts from `button`. */
  searchAgainButton?: SlotConfig;

  /** Holds the badges of a `multiCombobox` or of `tags`. */
  badgeList?: SlotConfig;
  /** One chosen item or tag. */
  badge?: SlotConfig;
  /** The text of a badge. */
  badgeText?: SlotConfig;
  /** Removes a badge. Starts from `button`. */
  badgeButton?: SlotConfig;
  /** Without JavaScript, the checkbox that keeps a badge. Its tag cannot change. */
  badgeCheck?: ModifierConfig;
}

/** For a combobox with one value, which has no badges. */
export const pickerTable: FeatureTable = {
  slots: ({ version }) => ({
    comboboxMenu: div('dropdown-menu d-flex flex-column position-fixed m-0 shadow-sm'),
    comboboxList: div('overflow-auto'),
    comboboxGroup: div(),
    comboboxGroupLabel: div('dropdown-header text-muted text-wrap'),
    comboboxOption: {
      ...div('dropdown-item text-wrap text-break'),
      attributes: { style: { cursor: 'pointer' } },
    },
    comboboxActive: set('active'),
    comboboxChosen: set(version === 4 ? 'font-weight-bold' : 'fw-bold'),
    comboboxDisabled: set('disabled'),
    comboboxNote: div('dropdown-item-text text-muted'),
    searchAgainButton: set('dropdown-item'),
  }),
};

export const comboboxTable: FeatureTable = {
  slots(look) {
    const isOld = look.version === 4;
    return {
      ...pickerTable.slots(look),
      badgeList: {
        ...element('ul', 'list-unstyled d-flex flex-wrap mt-2 mb-0'),
        // As wide as the input, so that it does not push the next field of a line away.
        attributes: { style: { gap: '.25rem', width: 0, minWidth: '100%' } },
      },
      badge: element(
        'li',
        `badge ${isOld ? 'badge' : 'bg'}-secondary d-flex align-items-center p-0 text-wrap`,
      ),
      badgeText: {
        ...element('span', 'px-2 py-1 text-break'),
        attributes: { style: { fontSize: '.875rem', fontWeight: 400 } },
      },
      badgeButton: add('btn-secondary btn-sm px-2 py-0'),
      badgeCheck: set('m-1'),
    };
  },
};
