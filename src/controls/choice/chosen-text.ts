import type { Place } from '../../drawing/place.js';
import type { ControlField } from '../../engine/field.js';
import { textOf } from '../../i18n/text.js';
import { toArray } from '../../model/data.js';

/** The labels of the chosen items. */
export function chosenText(field: ControlField, place: Place): string {
  const keys = toArray(field.inputIn(place.locale));
  const chosen = field.items.filter((item) => keys.includes(item.key));
  return chosen.map((item) => textOf(item.label, place)).join(', ');
}
