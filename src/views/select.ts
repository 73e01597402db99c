import type { ReactNode } from 'react';
import { textOf } from '../i18n/text.js';
import { ownAt, toArray } from '../model/data.js';
import type { ListedItem } from '../model/items.js';
import type { Handling } from '../state/inputs.js';
import type { ControlField } from '../validation/field.js';
import { chosenText } from './chosen-text.js';
import type { Control, ControlView } from './control.js';
import { inputProps } from './input-props.js';
import type { Place } from './place.js';
import { mergeProps, propsOf } from './props.js';
import type { Props } from './props.js';

/** Without a blank option, a browser would choose the first item on the person's behalf. */
function needsBlank(field: ControlField, { store, locale }: Place): boolean {
  const offers = (key: unknown): boolean => field.items.some((item) => item.key === key);
  if (field.node.shape !== 'choice' || offers('')) return false;
  const initial = field.node.write(ownAt(store.defaults.get(), field.inputPath), locale);
  const chosen = offers(field.inputIn(locale)) && offers(initial);
  return !chosen || field.node.options.prompt !== undefined;
}

/** Runs of items that share a group, or have none. */
function runsOf(items: readonly ListedItem[]): ListedItem[][] {
  const runs: ListedItem[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && run[0]?.group === item.group) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

const handling: Handling = {
  initialProps: (defaultValue) => ({ defaultValue }),
  show({ element }, input) {
    const keys = new Set(toArray(input));
    for (const option of element.options) option.selected = keys.has(option.value);
  },
  read: ({ element, field }) =>
    field.node.shape === 'choice'
      ? element.value
      : [...element.options].filter((option) => option.selected).map((option) => option.value),
};

function drawOptions(items: readonly ListedItem[], place: Place): ReactNode[] {
  const { theme } = place;
  const { createElement } = place.ui;
  const option = propsOf(theme.slot('option'));
  return runsOf(items).flatMap<ReactNode>((run, index) => {
    const options = run.map(({ key, label, disabled, attributes }) =>
      createElement(
        'option',
        { key: `=${key}`, ...mergeProps(option, attributes), value: key, disabled },
        textOf(label, place),
      ),
    );
    const group = run[0]?.group;
    if (!group) return options;
    const label = textOf(group.label, place);
    return createElement(
      'optgroup',
      { key: index, ...propsOf(theme.slot('optionGroup')), label },
      options,
    );
  });
}

function Select({ control, props }: { control: Control; props: Props }): ReactNode {
  const { field, place, state } = control;
  const { createElement, useWatched, NativeInput } = place.ui;
  const blank = useWatched(needsBlank, field, place);
  const prompt = textOf(field.node.options.prompt, place);
  const option = propsOf(place.theme.slot('option'));
  return createElement(
    NativeInput,
    { tag: 'select', field, place, props, handling },
    blank &&
      createElement('option', { ...option, value: '', label: prompt ? undefined : ' ' }, prompt),
    drawOptions(state.items, place),
  );
}

export const selectView: ControlView = {
  slot: 'select',
  drawInput: (control, extra) =>
    control.place.ui.createElement(Select, {
      control,
      props: inputProps(control, undefined, extra),
    }),
  asText: chosenText,
};
