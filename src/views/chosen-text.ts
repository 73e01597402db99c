import { textOf } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import type { ControlField } from '../validation/field.js';
import type { Place } from './place.js';

/** The labels of the chosen items. */
export function chosenText(field: ControlField, place: Place): string {
  const keys = toArray(field.inputIn(place.locale));
  const chosen = field.items.filter((item) => keys.includes(item.key));
  return chosen.map((item) => textOf(item.label, place)).join(', ');
}
