/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { drawDescription, drawFeedback } from '../../drawing/feedback.js';
import { finishInput } from '../../drawing/input.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawLabel } from '../../drawing/label.js';
import { drawInputElement } from '../../drawing/native-input.js';
import { drawPair } from '../../drawing/pair.js';
import { mergeProps } from '../../drawing/props.js';
import type { Props } from '../../drawing/props.js';
import { labelText } from '../../engine/messages.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { holdsList } from '../../model/control-node.js';
import { equal, toArray } from '../../model/data.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { hasNews } from '../../mounted/inputs.js';
import type { Binding, Handling } from '../../mounted/inputs.js';
import type { Theme } from '../../renderer/theme.js';
import { chosenText } from './chosen-text.js';
import { drawPosted } from './posted.js';

const handling: Handling = {
  initialProps: (input, props) => ({ defaultChecked: toArray(input).includes(props['value']) }),
  show: (element, input) => void (element.checked = toArray(input).includes(element.value)),
  peek: (element) => element.checked,
  combine(bindings, current) {
    const { field } = bindings[0] as Binding;
    const many = holdsList(field.node);
    const keys = new Set(toArray(current));
    for (const { element } of bindings.filter(hasNews)) {
      if (element.checked && !many) return element.value;
      keys[element.checked ? 'add' : 'delete'](element.value);
    }
    if (!many) return keys.size ? current : field.node.write(null, defaultLocale);
    const same = equal([...keys], current);
    return same ? current : field.items.flatMap(({ key }) => (keys.has(key) ? key : []));
  },
};

function itemId({ id, display }: DrawnControl, item: ListedItem): string {
  return (item.attributes?.['id'] as string | undefined) ?? `${id}_${display.items.indexOf(item)}`;
}

function drawItemInput(control: DrawnControl, item: ListedItem, extra?: object): ReactNode {
  const own = mergeProps(item.attributes, {
    id: itemId(control, item),
    value: item.key,
    disabled: item.disabled || undefined,
  });
  return drawInputElement(control, handling, own, extra);
}

function drawItemLabel(
  control: DrawnControl,
  item: ListedItem,
  { children, ...extra }: Props = {},
): ReactNode {
  const { place } = control;
  const text = (children as ReactNode) ?? itemText(item, place);
  return (
    <Slot of={place.theme.slot('checkLabel')} htmlFor={itemId(control, item)} {...extra}>
      {text}
    </Slot>
  );
}

/** Unless a legend names the list, it is a group with a name of its own. */
function drawList(
  control: DrawnControl,
  inline: boolean,
  extra?: object,
  named = false,
): ReactNode {
  const { field, place, display } = control;
  const { theme } = place;
  const many = holdsList(field.node);
  const inLine = inline || theme.mode === 'inline';
  const holder = theme.slot(many ? 'checkbox' : 'radio', inLine && 'checkInline');
  const group = { role: many ? 'group' : 'radiogroup', 'aria-label': labelText(field, place) };
  return (
    <Slot of={theme.slot('list')} {...mergeProps(!named && group, extra)}>
      {display.items.map((item) => (
        <Slot key={item.key} of={holder}>
          {drawItemInput(control, item)}
          {drawItemLabel(control, item)}
        </Slot>
      ))}
    </Slot>
  );
}

/** Only a fieldset's own legend names it. Config may have made either something else. */
function hasLegend(theme: Theme): boolean {
  const { elementName, container } = theme.slot('listLabel');
  return (
    theme.slot('listPair').elementName === 'fieldset' && elementName === 'legend' && !container
  );
}

/** No attribute says that one box of several has to be ticked. */
function drawRequiredHint({ place: { theme, locale } }: DrawnControl): ReactNode {
  return (
    <Slot of={theme.slot('assistiveText')}>{` ${builtIn(phrases.requiredHint, locale)}`}</Slot>
  );
}

export function listView(many: boolean, inline = false): ControlView {
  return {
    slot: 'checkInput',
    look: 'list',
    neverRequired: many,
    hasOneSize: () => true,
    drawInput: (control, extra) => drawList(control, inline, extra),
    drawPair(control, extra) {
      const legend = hasLegend(control.place.theme);
      const list = drawList(control, inline, undefined, legend && control.field.node.label != null);
      return drawPair(control, 'listPair', extra, drawLabel(control, 'listLabel', {}, legend), [
        finishInput(control, list),
        drawFeedback(control, false),
        drawDescription(control),
      ]);
    },
    item: { input: drawItemInput, label: drawItemLabel },
    drawRequiredHint: many ? drawRequiredHint : undefined,
    drawPosted,
    asText: chosenText,
  };
}
