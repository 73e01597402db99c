import type { Place } from '../../drawing/place.js';
import { withoutTags } from '../../drawing/text-nodes.js';
import type { ControlField } from '../../engine/field.js';
import type { Text } from '../../i18n/text.js';
import { toArray } from '../../model/data.js';
import { itemText } from '../../model/items.js';

/** The labels of the chosen items. */
export function chosenText(field: ControlField, place: Place): Text {
  const keys = toArray(field.inputIn(place.locale));
  const chosen = field.items.filter((item) => keys.includes(item.key));
  return withoutTags(chosen.flatMap((item) => [', ', itemText(item, place)]).slice(1));
}
