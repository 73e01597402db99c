import { writeFileSize } from '../i18n/numbers.js';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import type { Text } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import type { RefsIn } from '../model/infer.js';
import type { Ref, Rule, RuleContext } from '../model/rule.js';
import { savedCopyOf } from '../model/stored-file.js';
import type { Attached } from '../model/stored-file.js';
import { makeRule, numericLimit } from './make-rule.js';

type FileRule<Limit = never> = NoInfer<Rule<unknown, 'file' | 'files', RefsIn<Limit>>>;

/** A file that the record holds already passes, or the record could not be saved again. */
function filesIn(value: unknown, { field }: RuleContext): Attached[] {
  const saved = field?.state.saved.get();
  return toArray(value as Attached).filter((file) => !savedCopyOf(file, saved));
}

/** No file may be larger than this many bytes. */
export function maxFileSize<const Max extends number | Ref>(
  bytes: Max,
  message?: Text,
): FileRule<Max> {
  return makeRule('maxFileSize', { max: bytes }, message, {
    perFile: true,
    test(value, context) {
      const max = numericLimit(bytes, context);
      if (max === undefined) return;
      const file = filesIn(value, context).find((it) => Number(it.size) > max);
      return (
        file && {
          phrase: phrases.maxFileSize,
          params: (locale) => ({ max: writeFileSize(max, locale), file: file.name }),
        }
      );
    },
  });
}

/** Matches as the `accept` attribute does: a type, a family such as `image/*`, or an extension. */
function accepts(type: string, file: Attached): boolean {
  const wanted = type.toLowerCase();
  if (wanted.startsWith('.')) return file.name.toLowerCase().endsWith(wanted);
  // A stored file need not tell its type.
  if (typeof file.type !== 'string') return true;
  const claimed = file.type.replace(/;.*/s, '').trim();
  if (wanted === '*/*') return true;
  return wanted.endsWith('/*') ? claimed.startsWith(wanted.slice(0, -1)) : claimed === wanted;
}

function typeRule<Public>(phrase: Phrase, types: readonly string[], message: Text): Public {
  return makeRule(phrase[0], { types }, message, {
    perFile: true,
    test(value, context) {
      const file = filesIn(value, context).find((it) => !types.some((type) => accepts(type, it)));
      return file && { phrase, params: () => ({ types: types.join(', '), file: file.name }) };
    },
  });
}

/**
 * Each file must have one of these types: `'application/pdf'`, `'image/*'` or `'.csv'`.
 * The type is what the sender claims; the content is not inspected.
 */
export function mimeType(types: string | readonly string[], message?: Text): FileRule {
  const list = toArray(types).flatMap((type) => type.split(','));
  return typeRule(
    phrases.mimeType,
    list.map((type) => type.trim()),
    message,
  );
}

/** Each file must claim to be a JPEG, PNG, GIF, WebP or AVIF. An SVG can hold scripts and fails. */
export function image(message?: Text): FileRule {
  const types = ['jpeg', 'png', 'gif', 'webp', 'avif'].map((type) => `image/${type}`);
  return typeRule(phrases.image, types, message);
}
