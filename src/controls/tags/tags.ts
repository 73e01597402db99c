import type { ChangeEvent, ClipboardEvent, CompositionEvent } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { isBlank } from '../../i18n/latin.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { createElement } from '../../model/borrowed-react.js';
import { toArray } from '../../model/data.js';
import { textIn, valuesIn } from '../../model/entries.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import type { ListedItem } from '../../model/items.js';
import { makeControl, writeText } from '../../model/make-control.js';
import type { NoOptions } from '../../model/make-control.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import { comboboxTable } from '../../renderer/features/combobox.js';
import { BadgeBox } from '../combobox/badges.js';
import type { AddItems } from '../combobox/badges.js';
import { asText } from '../combobox/box.js';
import { filterItems } from '../combobox/matching.js';
import { postValues, typedText, writeEntries } from '../combobox/source.js';
import type { Source } from '../combobox/source.js';

interface TagsOptions extends ControlOptions<string[], 'list', readonly string[]>, TypedOptions {
  /** Offered while a tag is typed. Any other text is a tag too. */
  suggestions?: readonly string[];
}

/** The Latin, full-width, ideographic and Arabic commas, and what a spreadsheet puts between cells. */
const SEPARATOR = /[,，、､،\t\r\n]/;

function writeTag(value: unknown): string {
  const tag = writeText(value).replace(/\r\n?/g, '\n').trim();
  return isBlank(tag) ? '' : tag;
}

/** Only typed text is split. A saved tag may hold a comma. */
function split(text: string): string[] {
  return [...new Set(text.normalize().split(SEPARATOR).map(writeTag))].filter(Boolean);
}

function tagsIn(input: unknown): unknown[] {
  return [...new Set([...valuesIn(input), ...split(textIn(input))])];
}

/** A tag is a person's text, and so is not translated. */
function itemOf(tag: string): ListedItem {
  return { key: tag, value: tag, label: tag, wording: () => tag };
}

const source: Source = {
  offer(field) {
    const items = filterItems(field, typedText(field));
    return items.length ? { items } : undefined;
  },
  typed: (field) => split(typedText(field)).map(itemOf),
};

function adding({ place }: DrawnControl, add: AddItems): object {
  function addFinished({ value }: HTMLInputElement): void {
    const parts = value.split(SEPARATOR);
    const rest = parts.pop() as string;
    if (parts.length) add(split(parts.join()).map(itemOf), rest.trimStart());
  }
  return {
    // An input method may still turn a comma into something else.
    onChange: ({ target, nativeEvent }: ChangeEvent<HTMLInputElement>) =>
      (nativeEvent as InputEvent).isComposing || addFinished(target),
    onCompositionEnd: ({ currentTarget }: CompositionEvent<HTMLInputElement>) =>
      addFinished(currentTarget),
    // An input would drop the line breaks.
    onPaste(event: ClipboardEvent<HTMLInputElement>) {
      const text = event.clipboardData.getData('text/plain');
      const isForTable = place.rowName && /[\t\n]/.test(text.trim());
      if (isForTable || !SEPARATOR.test(text)) return;
      event.preventDefault();
      const { value, selectionStart, selectionEnd } = event.currentTarget;
      const [before, after] = [
        value.slice(0, Number(selectionStart)),
        value.slice(Number(selectionEnd)),
      ];
      add(split(before + text + after).map(itemOf));
    },
  };
}

/** A list of free texts. Enter, a comma or a paste adds them, and text that is still typed counts. */
export function tags<const Name extends string, const Options extends TagsOptions = NoOptions>(
  name: Name,
  label: Text,
  options?: Exactly<Options, TagsOptions>,
): Control<
  Name,
  Options,
  string[],
  Options extends { schema: object } ? never[] : never,
  readonly string[]
> {
  const suggestions = valuesIn(writeEntries(options?.suggestions, writeTag))
    .map(String)
    .map(itemOf);
  const isPlain = !options?.suggestions;
  return seal(
    makeControl('tags', name, label, options ?? {}, {
      shape: 'choices',
      empty: [],
      requiredPhrase: phrases.required,
      attributes: { type: 'text', autoComplete: 'off', enterKeyHint: 'enter' },
      placeholder: (locale) => builtIn(phrases.tagsHint, locale),
      listItems: () => suggestions,
      fromText: split,
      read(input) {
        const value = tagsIn(input);
        return value.length ? { value } : {};
      },
      write: (value) => writeEntries(value, writeTag),
      show: (value) => toArray(value).join(', '),
      entries: { meaning: tagsIn, post: postValues },
      view: {
        slot: 'textInput',
        table: comboboxTable,
        asText,
        drawBox: (control, inPair, extra) => [
          createElement(BadgeBox, {
            control,
            inPair,
            extra,
            source,
            isPlain,
            adding: (add) => adding(control, add),
          }),
          false,
        ],
      },
    }),
  );
}
