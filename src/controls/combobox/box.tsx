/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawBox } from '../../drawing/box.js';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { drawStatus } from '../../drawing/entries.js';
import { inputProps } from '../../drawing/input-props.js';
import { h } from '../../drawing/jsx.js';
import { RunAsyncChecks } from '../../drawing/message-effects.js';
import { NativeInput } from '../../drawing/native-input.js';
import type { Place } from '../../drawing/place.js';
import { mergeProps } from '../../drawing/props.js';
import { withoutTags } from '../../drawing/text-nodes.js';
import { useIsStatic, useWatched } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import type { Text } from '../../i18n/text.js';
import { Fragment, useMemo } from '../../model/borrowed-react.js';
import { holdsComponent } from '../../model/component-text.js';
import { holdsList } from '../../model/control-node.js';
import { textIn, valuesIn } from '../../model/entries.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { postedName, TEXT } from '../../model/posting.js';
import type { Binding, Handling } from '../../mounted/inputs.js';
import { labelOf, setWording } from './matching.js';
import { Menu, summaryOf } from './menu.js';
import { chosenItems, typedText } from './source.js';
import type { Source } from './source.js';
import { usePicker } from './use-picker.js';

export interface BoxProps {
  control: DrawnControl;
  inPair: boolean;
  extra: object | undefined;
  source: Source;
}

/** What the input shows: the typed text, or else the label of a single choice. */
export function shownText(field: ControlField, place: Place): string {
  const [item] = holdsList(field.node) ? [] : chosenItems(field);
  const text = item ? labelOf(field, item, place) : textIn(field.inputIn(place.locale));
  return text.replace(/[\r\n]+/g, ' ');
}

export function textName({ field, place }: DrawnControl): string {
  return postedName(field.scope.qualify(TEXT + field.node.name), place.nameStyle);
}

function handlingOf({ field, place }: DrawnControl): Handling {
  return {
    initialProps: () => ({ defaultValue: shownText(field, place) }),
    show(element) {
      const text = shownText(field, place);
      // Writing even the same text would end the composition of an input method.
      if (element.value !== text) element.value = text;
    },
    peek: (element) => element.value,
    combine(bindings, current) {
      const { element, seen = element.defaultValue } = bindings[0] as Binding;
      const text = element.value;
      const kept = holdsList(field.node) ? valuesIn(current) : [];
      return text === seen ? current : field.node.write([...kept, { text }], place.locale);
    },
  };
}

function readTyping(
  field: ControlField,
  place: Place,
): { text: string; unmatched: boolean; search: object | false } {
  const { issue, pending } = field.reading;
  const isTyped = !!typedText(field);
  return {
    text: shownText(field, place),
    unmatched: isTyped && !!issue,
    search: isTyped && !!pending && field.input,
  };
}

/** A longer list would make the page heavy. The server still knows every label that is typed. */
const MOST_SUGGESTED = 1000;

/**
 * Without JavaScript it suggests the items. With it, it draws the labels that are components, so
 * that their text can be searched and shown in the input.
 */
function Suggestions({
  control: { field, place, display, id },
}: {
  control: DrawnControl;
}): ReactNode {
  const { items } = display;
  const isShown = useIsStatic() && items.length <= MOST_SUGGESTED;
  const options = useMemo(
    () =>
      items.flatMap((item, at) => {
        const isDrawn = holdsComponent(item.label);
        if (!isDrawn && (!isShown || item.disabled)) return [];
        return (
          <option key={at} value={isDrawn ? item.key : undefined} disabled={item.disabled}>
            {withoutTags(itemText(item, place))}
          </option>
        );
      }),
    [items, isShown, place],
  );
  const readLabels = (list: HTMLDataListElement | null): void => {
    const drawn = list?.querySelectorAll<HTMLOptionElement>('[value]');
    if (drawn) setWording(field, place, new Map([...drawn].map((it) => [it.value, it.text])));
  };
  return (
    <datalist id={`${id}_items`} ref={readLabels}>
      {options}
    </datalist>
  );
}

interface PickerBoxProps extends BoxProps {
  choose(items: ListedItem[], picked?: boolean): void;
  /** It has no list to open. */
  isPlain?: boolean;
  /** What is read out while the list is closed. */
  status?: string;
  /** More props for the input. */
  own?: object;
}

/** The input with its add-ons, its list, and what is read out about it. */
export function PickerBox(props: PickerBoxProps): ReactNode {
  const { control, inPair, extra, source, choose, isPlain, status = '', own } = props;
  const { field, place, view, id } = control;
  const isStatic = useIsStatic();
  const { unmatched, search } = useWatched(readTyping, field, place);
  const { handlers, ...picker } = usePicker(control, source, choose);
  const { shown, active } = picker;

  const role = isStatic
    ? { list: `${id}_items` }
    : {
        role: 'combobox',
        'aria-autocomplete': 'list',
        'aria-expanded': !!shown,
        'aria-controls': shown && `${id}_list`,
        'aria-activedescendant': active && `${id}_option${shown?.items.indexOf(active)}`,
      };
  const drawInput: ControlView['drawInput'] = (_, outer) => (
    <NativeInput
      tag="input"
      field={field}
      place={place}
      handling={handlingOf(control)}
      props={{
        ...inputProps(control, mergeProps(!isPlain && role, own, handlers), outer),
        // Hidden inputs post the values. The server needs the text only where it has to read it.
        name: isStatic || unmatched ? textName(control) : undefined,
      }}
    />
  );
  return (
    <Fragment>
      {drawBox({ ...control, view: { ...view, drawInput } }, inPair, extra)[0]}
      {shown && <Menu control={control} {...picker} shown={shown} />}
      {drawStatus(control, shown ? summaryOf(shown, place.locale) : status)}
      {!isPlain && <Suggestions control={control} />}
      {search && <RunAsyncChecks mounted={place.mounted} field={field} input={search} />}
    </Fragment>
  );
}

/** The labels of the chosen items, and then any text that is none of them. */
export function asText(field: ControlField, place: Place): Text {
  const texts = [...chosenItems(field).map((item) => itemText(item, place)), typedText(field)];
  return withoutTags(texts.flatMap((text) => (text === '' ? [] : [', ', text])).slice(1));
}
