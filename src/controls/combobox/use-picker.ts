import type { FocusEvent, KeyboardEvent } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { elementOf } from '../../drawing/entries.js';
import { useWatched } from '../../drawing/use-watched.js';
import { perState } from '../../engine/per-state.js';
import { useState } from '../../model/borrowed-react.js';
import type { ListedItem } from '../../model/items.js';
import { readShown } from './menu.js';
import type { Shown } from './menu.js';
import { chosenValues, typedText } from './source.js';
import type { Source } from './source.js';

/** The list of an input, and what keys and clicks do to it. */
export interface Picker {
  /** Present while the list is open. */
  shown: Shown | undefined;
  active: ListedItem | undefined;
  pick(item: ListedItem): void;
  close(): void;
  handlers: object;
}

/** Whether the messages of a field were showing when a search began. */
const searchOf = /* @__PURE__ */ perState((): { wasChecked?: boolean } => ({}));

/** Such a key belongs to an input method. Safari tells of the last one only by its code. */
function isComposing({ nativeEvent, keyCode }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || keyCode === 229;
}

/** `choose` gets the items that were typed, or one that was picked from the list. */
export function usePicker(
  control: DrawnControl,
  source: Source,
  choose: (items: ListedItem[], picked?: boolean) => void,
): Picker {
  const { field, display, place } = control;
  const { checked } = field.state;
  const isEditable = !display.disabled && !field.node.options.readOnly;
  // The key of the active option: `null` while there is none, and `undefined` while the list is closed.
  const [activeKey, setActiveKey] = useState<string | null>();
  const shown = useWatched(readShown, field, isEditable && activeKey !== undefined && source);
  const active = shown?.items.find((item) => item.key === activeKey && !item.disabled);
  const isChosen = ({ key }: ListedItem): boolean => chosenValues(field).map(String).includes(key);
  const close = (): void => setActiveKey(undefined);

  /** Half a word is no fault, so messages wait while it is typed. */
  function holdMessages(isSearching: boolean): void {
    const search = searchOf(field);
    const wasChecked = search.wasChecked || checked.value;
    search.wasChecked = isSearching && wasChecked;
    checked.set(!isSearching && wasChecked);
  }

  function take(items: ListedItem[], picked?: boolean): void {
    for (const item of items) source.remember?.(field, item);
    if (items.length) choose(items, picked);
    else if (typedText(field)) checked.set(true);
    holdMessages(false);
    close();
  }

  function enabledItems(): ListedItem[] {
    return readShown(field, source)?.items.filter((item) => !item.disabled) ?? [];
  }

  function move(step: number): void {
    const items = enabledItems();
    const next = active
      ? items.at((items.findIndex((it) => it.key === active.key) + step) % items.length)
      : (!typedText(field) && items.find(isChosen)) || items.at(step < 0 ? -1 : 0);
    setActiveKey(next?.key ?? null);
  }

  function enter(typed: ListedItem[]): void {
    const items = enabledItems();
    if (active) take([active], true);
    else if (typed.length) take(typed);
    else if (shown?.retry) shown.retry();
    else if (items.length === 1 && typedText(field)) take(items);
    else if (items.length) move(1);
    else if (!field.reading.pending) take([]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (isComposing(event)) return;
    if (key === 'Enter') {
      place.mounted.inputs.pullAll();
      const typed = source.typed(field);
      if (!shown && !typed.length) return;
      event.preventDefault();
      enter(typed);
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      if (event.altKey) setActiveKey(key === 'ArrowUp' ? undefined : null);
      else move(key === 'ArrowUp' ? -1 : 1);
    } else if (key === 'Tab') {
      if (active && !isChosen(active)) take([active]);
    } else if (active && /^(Arrow|Home|End)/.test(key)) {
      setActiveKey(null);
    }
  }

  const handlers = {
    onKeyDown,
    onChange() {
      holdMessages(!!field.reading.issue && !!typedText(field));
      setActiveKey(typedText(field) ? null : undefined);
    },
    onClick() {
      // What is typed next replaces the label of the chosen item.
      if (!shown && !typedText(field)) elementOf(control).select();
      setActiveKey(shown && !typedText(field) ? undefined : null);
    },
    onBlur({ target }: FocusEvent) {
      // Another window has the focus, and the person will go on typing.
      if (target.ownerDocument.activeElement === target) close();
      else take(source.typed(field));
    },
  };
  return {
    shown,
    active,
    pick: (item) => take([item], true),
    close,
    handlers: isEditable ? handlers : {},
  };
}
