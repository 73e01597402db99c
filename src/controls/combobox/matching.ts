import type { ControlField } from '../../engine/field.js';
import { perState } from '../../engine/per-state.js';
import { Signal } from '../../engine/signals.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import { plainText } from '../../i18n/text.js';
import type { Language } from '../../i18n/text.js';
import { equal } from '../../model/data.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { canBeChosen } from '../choice/items.js';

/** How a person reads the labels of a field. */
interface Wording extends Language {
  /** By key, the text of the labels that are components, as the page has drawn them. */
  drawn?: Map<string, string>;
}

const wordingOf = /* @__PURE__ */ perState(() => new Signal<Wording>({ locale: defaultLocale }));

/** Typed text is compared with the labels as they are worded here. */
export function setWording(
  field: ControlField,
  { locale, translate }: Language,
  drawn = wordingOf(field).value.drawn,
): void {
  const wording = { locale, translate, drawn };
  if (!equal(wording, wordingOf(field).value)) wordingOf(field).set(wording);
}

/** The label of an item as characters. */
export function labelOf(field: ControlField, item: ListedItem, language?: Language): string {
  const wording = wordingOf(field).get();
  return wording.drawn?.get(item.key) || plainText(itemText(item, language ?? wording)) || item.key;
}

/** The letters that Unicode does not split into a plain one and a mark. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
};

/** Without case and accents. The marks of Japanese and of Indian scripts make other letters, and stay. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, '')
    .replace(/[øłđıςßæœ]/g, (letter) => PLAIN[letter] as string)
    .replace(/\s+/g, ' ')
    .trim();
}

interface Index {
  wording: Wording;
  labels: string[];
  byLabel: Map<string, ListedItem[]>;
}

const indexes = new WeakMap<readonly ListedItem[], Index>();

/** The labels are folded once, and not at each key press or for each row. */
function indexOf(field: ControlField, items: readonly ListedItem[]): Index {
  const wording = wordingOf(field).get();
  const known = indexes.get(items);
  if (known && equal(known.wording, wording)) return known;
  const byLabel: Index['byLabel'] = new Map();
  const labels = items.map((item) => {
    const label = fold(labelOf(field, item));
    byLabel.set(label, [...(byLabel.get(label) ?? []), item]);
    return label;
  });
  const index = { wording, labels, byLabel };
  indexes.set(items, index);
  return index;
}

/** The items whose label holds every word of a text. */
export function filterItems(field: ControlField, text: string): readonly ListedItem[] {
  const { items } = field;
  const { labels } = indexOf(field, items);
  const words = fold(text).split(' ');
  return items.filter((_, at) => words.every((word) => labels[at]?.includes(word)));
}

/** The one item that has this text as its label. Case and accents count only to settle a tie. */
export function itemNamed(
  field: ControlField,
  items: readonly ListedItem[],
  text: string,
): ListedItem | undefined {
  const alike = (text && indexOf(field, items).byLabel.get(fold(text))?.filter(canBeChosen)) || [];
  const [item, other] = alike[1] ? alike.filter((it) => labelOf(field, it) === text) : alike;
  return other ? undefined : item;
}
