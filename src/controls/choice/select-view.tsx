/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { inputProps } from '../../drawing/input-props.js';
import { h } from '../../drawing/jsx.js';
import { NativeInput } from '../../drawing/native-input.js';
import type { Place } from '../../drawing/place.js';
import { mergeProps, propsOf } from '../../drawing/props.js';
import type { Props } from '../../drawing/props.js';
import { keyOf, withoutTags } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { plainText, textOf, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { holdsComponent } from '../../model/component-text.js';
import { toArray } from '../../model/data.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import type { Binding, Handling } from '../../mounted/inputs.js';
import type { Theme } from '../../renderer/theme.js';
import { chosenText } from './chosen-text.js';
import { retiredItem } from './items.js';
import { drawPosted, lockedKeys } from './posted.js';

/** Without a blank option, a browser would choose the first item on the person's behalf. */
function needsBlank(field: ControlField, { locale }: Place): boolean {
  const offers = (key: unknown): boolean => field.items.some((item) => item.key === key);
  if (field.node.shape !== 'choice' || offers('')) return false;
  const initial = field.node.write(
    field.state.saved.get()?.input ?? field.node.options.defaultValue,
    locale,
  );
  const chosen = offers(field.inputIn(locale)) && offers(initial);
  return !chosen || field.node.options.prompt !== undefined;
}

/** A choice that is refused still shows, so that the person sees what to change. */
function unofferedKeys(field: ControlField, { locale }: Place): string[] {
  const keys = field.reading.issue ? toArray(field.inputIn(locale) as string) : [];
  return keys.filter((key) => key && !field.items.some((item) => item.key === key));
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

/** The value of an option that only lends its text. It must not look like the blank one. */
const GROUP_LABEL = '__label';

function chosenIn(options: HTMLOptionsCollection): string[] {
  return [...options].filter((option) => option.selected).map((option) => option.value);
}

const handling: Handling = {
  initialProps: (defaultValue) => ({ defaultValue }),
  show(element, input) {
    const keys = new Set(toArray(input));
    for (const option of element.options) option.selected = keys.has(option.value);
  },
  peek: ({ multiple, options, value }) => (multiple ? chosenIn(options) : value),
  combine([binding], current) {
    const { element, field } = binding as Binding;
    if (!element.multiple) return element.value;
    // A click on another option unselects a disabled one too, and nobody could select it again.
    const keys = new Set([...chosenIn(element.options), ...lockedKeys(field, current)]);
    return field.items.flatMap(({ key }) => (keys.delete(key) ? key : [])).concat([...keys]);
  },
};

function drawOptions(items: readonly ListedItem[], place: Place): ReactNode[] {
  const { theme } = place;
  const option = propsOf(theme.slot('option'));
  return runsOf(items).flatMap<ReactNode>((run, index) => {
    const options = run.map((item) => {
      const { key, disabled, attributes } = item;
      const label = itemText(item, place);
      return (
        <option
          key={`=${key} ${holdsComponent(label) ? keyOf(label) : ''}`}
          {...mergeProps(option, attributes)}
          value={key}
          disabled={disabled}
        >
          {withoutTags(label)}
        </option>
      );
    });
    const group = run[0]?.group;
    if (!group) return options;
    return (
      <OptionGroup key={index} label={translated(group.label, place)} theme={theme}>
        {options}
      </OptionGroup>
    );
  });
}

/** A label is an attribute here, so a component is drawn unseen and its text is copied. */
function OptionGroup({
  label,
  theme,
  children,
}: {
  label: Text;
  theme: Theme;
  children: ReactNode;
}): ReactNode {
  const copyText = (option: HTMLOptionElement | null): void =>
    option?.parentElement?.setAttribute('label', option.text);
  return (
    <optgroup {...propsOf(theme.slot('optionGroup'))} label={plainText(label)}>
      {children}
      {holdsComponent(label) && (
        <option ref={copyText} hidden disabled value={GROUP_LABEL}>
          {withoutTags(label)}
        </option>
      )}
    </optgroup>
  );
}

function Select({ control, props }: { control: DrawnControl; props: Props }): ReactNode {
  const { field, place, display } = control;
  const blank = useWatched(needsBlank, field, place);
  const unoffered = useWatched(unofferedKeys, field, place).map((key) =>
    retiredItem(key, key, true),
  );
  const prompt = textOf(field.node.options.prompt, place);
  return (
    <NativeInput tag="select" {...{ field, place, props, handling }}>
      {blank && (
        <option {...propsOf(place.theme.slot('option'))} value="" label={prompt ? undefined : ' '}>
          {prompt}
        </option>
      )}
      {drawOptions([...display.items, ...unoffered], place)}
    </NativeInput>
  );
}

export function selectView(many: boolean): ControlView {
  return {
    slot: 'select',
    floats: !many,
    drawInput: (control, extra) => (
      <Select control={control} props={inputProps(control, undefined, extra)} />
    ),
    drawPosted,
    asText: chosenText,
  };
}
