import type { ReactNode } from 'react';
import { plainText, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { ownAt } from '../../model/data.js';
import type { ListedItem } from '../../model/items.js';
import type { ControlField } from '../../validation/field.js';
import type { Control } from '../../views/control.js';
import type { Place } from '../../views/place.js';
import { mergeProps, propsOf } from '../../views/props.js';
import type { Props } from '../../views/props.js';
import { useWatched } from '../use-watched.js';
import { NativeInput } from './native-input.js';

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

export function Select({ control, props }: { control: Control; props: Props }): ReactNode {
  const { field, place, state } = control;
  const blank = useWatched(needsBlank, field, place);
  const textOf = (text: Text): string => plainText(translated(text, place));
  const prompt = textOf(field.node.options.prompt);
  const option = propsOf(place.theme.slot('option'));
  return (
    <NativeInput tag="select" field={field} place={place} props={props}>
      {blank && (
        <option {...option} value="" label={prompt ? undefined : ' '}>
          {prompt}
        </option>
      )}
      {runsOf(state.items).flatMap((run, index) => {
        const options = run.map(({ key, label, disabled, attributes }) => (
          <option
            key={`=${key}`}
            {...mergeProps(option, attributes)}
            value={key}
            disabled={disabled}
          >
            {textOf(label)}
          </option>
        ));
        const group = run[0]?.group;
        if (!group) return options;
        return (
          <optgroup
            key={index}
            {...propsOf(place.theme.slot('optionGroup'))}
            label={textOf(group.label)}
          >
            {options}
          </optgroup>
        );
      })}
    </NativeInput>
  );
}
