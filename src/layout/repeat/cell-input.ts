import { viewOf } from '../../drawing/control.js';
import type { ControlField } from '../../engine/field.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { Language } from '../../i18n/text.js';

// Spreadsheets write TRUE and FALSE in their own language, which need not be the form's.
const TICKED = /^(1|x|[✓✔]|y|yes|on|t|true|wahr|vrai|verdade(i?)ro|vero|waar|pra[vw]da|істина)$/;
const UNTICKED = /^(|0|-|n|no|off|f|false|falsch|faux|falso|onwaar|fałsz|nepravda|хибність)$/;

function flagOf(text: string, { locale }: Language): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (TICKED.test(word) || word === builtIn(phrases.yes, locale).toLowerCase()) return true;
  if (UNTICKED.test(word) || word === builtIn(phrases.no, locale).toLowerCase()) return false;
  return undefined;
}

/** The input that the text of a cell stands for, or `undefined` if the control could not show it. */
export function inputFor(field: ControlField, text: string, language: Language): unknown {
  const { node } = field;
  const { locale } = language;
  if (node.shape === 'flag') return flagOf(text, language);
  if (!node.fromText && node.shape !== 'text') return undefined;
  const input =
    node.fromText?.(text, field, language) ??
    (node.localized ? text.replace(/\s*\n\s*/g, ' ') : node.write(text, locale));
  // A text box or a drop-down shows what it refuses. A picker, a slider or a list would not.
  const showsAnything = node.shape === 'text' ? !node.nearest : viewOf(field).look !== 'list';
  if (!showsAnything && node.read(input, locale, field.items).issue) return undefined;
  return node.nearest?.(input) ?? input;
}
