/** @jsxRuntime classic */
/** @jsx h */
import type { MouseEvent, ReactNode } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { elementOf } from '../../drawing/entries.js';
import { h, Slot } from '../../drawing/jsx.js';
import { mergeProps } from '../../drawing/props.js';
import { keyOf } from '../../drawing/text-nodes.js';
import type { ControlField } from '../../engine/field.js';
import { labelText } from '../../engine/messages.js';
import type { Locale } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import { useCommitEffect } from '../../model/borrowed-react.js';
import { holdsList } from '../../model/control-node.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { floatBy } from './floating.js';
import { chosenValues } from './source.js';
import type { Offer, Source } from './source.js';

/** More would slow each key press down, and nobody reads them. */
const MOST_SHOWN = 100;

/** An offer, cut to what the list shows. */
export interface Shown extends Offer {
  total: number;
}

export function readShown(field: ControlField, source: Source | false): Shown | undefined {
  const offer = source && source.offer(field);
  if (!offer) return undefined;
  const { items } = offer;
  // No more typing could bring up the item that is spelt out already.
  const typed = source.typed(field).map((item) => item.key);
  const shown = items.filter((item, at) => at < MOST_SHOWN || typed.includes(item.key));
  return { ...offer, items: shown, total: items.length };
}

/** What the list has to say beside its items, if anything. */
function noteOf({ items, total, note }: Shown, locale: Locale): string | undefined {
  if (!total) return builtIn(note ?? phrases.noResults, locale);
  const counts = { shown: items.length, total };
  return items.length < total ? builtIn(phrases.moreResults, locale, counts) : undefined;
}

export function summaryOf(shown: Shown, locale: Locale): string {
  const count = shown.total;
  return noteOf(shown, locale) ?? builtIn(phrases.resultCount, locale, { count }, count);
}

interface MenuProps {
  control: DrawnControl;
  shown: Shown;
  active: ListedItem | undefined;
  pick(item: ListedItem): void;
  close(): void;
}

/** The open list. The focus never enters it. */
export function Menu({ control, shown, active, pick, close }: MenuProps): ReactNode {
  const { field, place, id } = control;
  const { theme, locale, mounted } = place;
  const { items, retry } = shown;
  const many = holdsList(field.node);
  const chosen = chosenValues(field).map(String);
  const note = noteOf(shown, locale);
  const activeId = `${id}_option${items.indexOf(active as ListedItem)}`;

  useCommitEffect(() =>
    floatBy(mounted.page.byId(`${id}_menu`) as HTMLElement, elementOf(control), close),
  );
  useCommitEffect(() => {
    mounted.page.byId(activeId)?.scrollIntoView?.({ block: 'nearest' });
  }, [mounted, activeId]);

  function drawOption(item: ListedItem, at: number): ReactNode {
    const { disabled } = item;
    const isChosen = chosen.includes(item.key);
    const text = itemText(item, place);
    const slot = theme.slot(
      'comboboxOption',
      item === active && 'comboboxActive',
      isChosen && 'comboboxChosen',
      disabled && 'comboboxDisabled',
    );
    const props = mergeProps(item.attributes, {
      id: `${id}_option${at}`,
      role: 'option',
      'aria-selected': many ? isChosen : item === active,
      'aria-disabled': disabled || undefined,
      onClick: () => disabled || pick(item),
    });
    return (
      <Slot key={at + keyOf(text)} of={slot} tag="div" {...props}>
        {text}
      </Slot>
    );
  }

  const options = items.map(drawOption);
  const rows = items.map(({ group }, at) => {
    if (!group) return options[at];
    const label = translated(group.label, place);
    const labelId = `${id}_group${at}`;
    return (
      group !== items[at - 1]?.group && (
        <Slot
          key={at + keyOf(label)}
          of={theme.slot('comboboxGroup')}
          role="group"
          aria-labelledby={labelId}
        >
          <Slot of={theme.slot('comboboxGroupLabel')} id={labelId} role="presentation">
            {label}
          </Slot>
          {options.filter((_, index) => items[index]?.group === group)}
        </Slot>
      )
    );
  });

  return (
    <Slot
      of={theme.slot('comboboxMenu')}
      tag="div"
      id={`${id}_menu`}
      onMouseDown={(event: MouseEvent) => event.preventDefault()}
    >
      <Slot
        of={theme.slot('comboboxList')}
        tag="div"
        id={`${id}_list`}
        role="listbox"
        tabIndex={-1}
        aria-label={labelText(field, place)}
        aria-multiselectable={many || undefined}
      >
        {rows}
      </Slot>
      {note && <Slot of={theme.slot('comboboxNote')}>{note}</Slot>}
      {retry && (
        <Slot
          of={theme.slot('searchAgainButton', 'comboboxActive')}
          tag="button"
          type="button"
          tabIndex={-1}
          onClick={retry}
        >
          {builtIn(phrases.retry, locale)}
        </Slot>
      )}
    </Slot>
  );
}
