import { toLatin } from '../../i18n/latin.js';
import { plainText } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import type { AddonOptions } from '../../model/options.js';

/** Makes ￥ and ¥ one sign. */
function plainSigns(text: string): string {
  return text.replace(/[\uffe0-\uffe6]/g, (sign) => sign.normalize('NFKC')).replace('\u066a', '%');
}

/** The add-ons that may be typed beside the digits. One such as `.00` would be part of the number. */
export function unitsOf({ prefix, suffix }: AddonOptions): string[] {
  return [prefix, suffix]
    .map((addon) => plainSigns(toLatin(plainText(addon as Text))))
    .filter((unit) => /^[^\d.,+-]/.test(unit));
}

function withoutUnit(text: string, unit: string): string {
  const sign = /^[+-]? ?/.exec(text)?.[0] as string;
  if (text.startsWith(unit, sign.length)) return sign + text.slice(sign.length + unit.length);
  return text.endsWith(unit) ? text.slice(0, -unit.length) : text;
}

/** Takes each unit off either end, once. Languages differ in where a currency stands. */
export function withoutUnits(text: string, units: readonly string[]): string {
  return units.reduce((rest, unit) => withoutUnit(rest, unit).trim(), plainSigns(text));
}
