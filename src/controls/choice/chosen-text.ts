import type { Place } from '../../drawing/place.js';
import { withoutTags } from '../../drawing/text-nodes.js';
import type { ControlField } from '../../engine/field.js';
import { translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { toArray } from '../../model/data.js';

/** The labels of the chosen items. */
export function chosenText(field: ControlField, place: Place): Text {
  const keys = toArray(field.inputIn(place.locale));
  const chosen = field.items.filter((item) => keys.includes(item.key));
  return withoutTags(chosen.flatMap((item) => [', ', translated(item.label, place)]).slice(1));
}
