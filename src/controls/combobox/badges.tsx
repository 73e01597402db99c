/** @jsxRuntime classic */
/** @jsx h */
import type { KeyboardEvent, ReactNode } from 'react';
import {
  drawKeepBox,
  elementOf,
  entryId,
  filledProps,
  onEntryClick,
} from '../../drawing/entries.js';
import { isTyped } from '../../drawing/input-props.js';
import { h, Slot } from '../../drawing/jsx.js';
import { Mirror } from '../../drawing/mirror.js';
import { keyOf } from '../../drawing/text-nodes.js';
import { useIsStatic, useSteady } from '../../drawing/use-watched.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { Fragment, useState } from '../../model/borrowed-react.js';
import { textIn } from '../../model/entries.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { PickerBox } from './box.js';
import type { BoxProps } from './box.js';
import { labelOf } from './matching.js';
import { chosenItems, chosenValues } from './source.js';

/** Chooses more items. `text` is what the input holds afterwards. */
export type AddItems = (items: readonly ListedItem[], text?: string) => void;

interface BadgeBoxProps extends BoxProps {
  isPlain?: boolean;
  /** Further ways of adding items, as props for the input. */
  adding?(add: AddItems): object;
}

/** A saved item that is disabled stays, because nobody could choose it again. */
function isLocked({ disabled, kept }: ListedItem): boolean {
  return !!(disabled && kept);
}

/** An input with several values, which stand below it as badges. */
export function BadgeBox({ adding, ...props }: BadgeBoxProps): ReactNode {
  const { control } = props;
  const { field, place, display } = control;
  const { theme, locale, mounted } = place;
  const { readOnly } = field.node.options;
  const isStatic = useIsStatic();
  const items = useSteady(place, chosenItems, field);
  const [status, setStatus] = useState('');
  const label = (item: ListedItem): string => labelOf(field, item, place);
  const about = (phrase: Phrase, item: ListedItem): string =>
    builtIn(phrase, locale, { item: label(item) });
  const has = ({ key }: ListedItem): boolean => chosenValues(field).some((it) => `${it}` === key);

  function put(values: unknown[], text: string): void {
    mounted.editor.type(field, field.node.write([...values, { text }], locale));
  }

  const add: AddItems = (added, text = '') => {
    setStatus(
      added.map((it) => about(has(it) ? phrases.itemExists : phrases.itemAdded, it)).join(', '),
    );
    put([...chosenValues(field), ...added.flatMap((it) => (has(it) ? [] : it.value))], text);
  };

  function remove(item: ListedItem, text = textIn(field.inputIn(locale))): void {
    setStatus(about(phrases.itemRemoved, item));
    put(
      chosenValues(field).filter((it) => `${it}` !== item.key),
      text,
    );
  }

  function choose(chosen: ListedItem[], picked?: boolean): void {
    const [item] = chosen;
    if (picked && item && has(item)) remove(item, '');
    else add(chosen);
  }

  function onKeyDown({ key, repeat }: KeyboardEvent): void {
    const last = chosenItems(field).at(-1);
    // A key that is held down stops at the end of the text.
    const removes = key === 'Backspace' && !repeat && !elementOf(control).value;
    if (removes && last && !isLocked(last)) remove(last);
    else setStatus('');
  }

  function drawRemover(item: ListedItem): ReactNode {
    const box = { slot: 'badgeCheck', value: item.key, label: label(item) } as const;
    if (isStatic) return drawKeepBox(control, { ...box, remove: () => remove(item) });
    if (isLocked(item)) return null;
    return (
      <Slot
        of={theme.slot('badgeButton')}
        tag="button"
        type="button"
        aria-label={about(phrases.removeItem, item)}
        disabled={display.disabled}
        onClick={onEntryClick(control, () => remove(item))}
      >
        ×
      </Slot>
    );
  }

  const own = {
    ...(!readOnly && { onKeyDown, ...adding?.(add) }),
    ...filledProps(control, items),
  };
  return (
    <Fragment>
      {(readOnly ? isTyped(control) : !isStatic) && <Mirror field={field} place={place} />}
      <PickerBox {...props} {...{ choose, status, own }} />
      {items.length > 0 && (
        <Slot of={theme.slot('badgeList')}>
          {items.map((item, at) => {
            const text = itemText(item, place);
            return (
              <Slot key={item.key} of={theme.slot('badge')}>
                <Slot key={keyOf(text)} of={theme.slot('badgeText')} id={entryId(control, at)}>
                  {text}
                </Slot>
                {!readOnly && drawRemover(item)}
              </Slot>
            );
          })}
        </Slot>
      )}
    </Fragment>
  );
}
