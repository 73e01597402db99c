import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import type { ListedItem } from '../model/items.js';
import type { Theme } from '../renderer/theme.js';
import type { Handling } from '../state/inputs.js';
import { labelText } from '../validation/messages.js';
import { chosenText } from './chosen-text.js';
import type { Control, ControlView } from './control.js';
import { drawInputElement } from './input-element.js';
import { mergeProps } from './props.js';
import type { Props } from './props.js';

const handling: Handling = {
  initialProps: (input, props) => ({ defaultChecked: toArray(input).includes(props['value']) }),
  show: ({ element }, input) => void (element.checked = toArray(input).includes(element.value)),
  read({ element, field }, current) {
    if (field.node.shape === 'choice') return element.checked ? element.value : current;
    const keys = toArray(current);
    if (keys.includes(element.value) === element.checked) return current;
    const ticked = (key: string): boolean =>
      key === element.value ? element.checked : keys.includes(key);
    return field.items.flatMap(({ key, disabled }) => (!disabled && ticked(key) ? key : []));
  },
};

function itemId({ id, state }: Control, item: ListedItem): string {
  return (item.attributes?.['id'] as string | undefined) ?? `${id}_${state.items.indexOf(item)}`;
}

export function drawItemInput(control: Control, item: ListedItem, extra?: object): ReactNode {
  const own = mergeProps(item.attributes, {
    id: itemId(control, item),
    value: item.key,
    disabled: item.disabled || undefined,
  });
  return drawInputElement(control, handling, own, extra);
}

export function drawItemLabel(
  control: Control,
  item: ListedItem,
  { children, ...extra }: Props = {},
): ReactNode {
  const { place } = control;
  const text = (children as ReactNode) ?? translated(item.label, place);
  return place.ui.draw(
    place.theme.slot('checkLabel'),
    { htmlFor: itemId(control, item), ...extra },
    text,
  );
}

/** Unless a legend names the list, it is a group with a name of its own. */
function drawList(control: Control, extra: object | undefined, named = false): ReactNode {
  const { field, place, state } = control;
  const { theme } = place;
  const { createElement, Fragment, draw } = place.ui;
  const many = field.node.shape === 'choices';
  const inline = field.node.options.inline || theme.mode === 'inline';
  const holder = theme.slot(many ? 'checkbox' : 'radio', inline && 'checkInline');
  const group = { role: many ? 'group' : 'radiogroup', 'aria-label': labelText(field, place) };
  return draw(
    theme.slot('list'),
    mergeProps(!named && group, extra),
    state.items.map((item) =>
      createElement(
        Fragment,
        { key: item.key },
        draw(holder, undefined, drawItemInput(control, item), drawItemLabel(control, item)),
      ),
    ),
  );
}

/** Only a fieldset's own legend names it. Config may have made either something else. */
function hasLegend(theme: Theme): boolean {
  const { elementName, container } = theme.slot('listLabel');
  return (
    theme.slot('listPair').elementName === 'fieldset' && elementName === 'legend' && !container
  );
}

export const listView: ControlView = {
  slot: 'checkInput',
  look: 'list',
  hasOneSize: () => true,
  drawInput: drawList,
  drawPair(control, extra) {
    const { ui, theme } = control.place;
    const legend = hasLegend(theme);
    const list = drawList(control, undefined, legend && control.field.node.label != null);
    return ui.drawPair(control, 'listPair', extra, ui.drawLabel(control, 'listLabel', {}, legend), [
      ui.finishInput(control, list),
      ui.drawFeedback(control, false),
      ui.drawDescription(control),
    ]);
  },
  // No attribute says that one box of several has to be ticked.
  drawRequiredHint: ({ field, place: { ui, theme, locale } }) =>
    field.node.shape === 'choices' &&
    ui.draw(theme.slot('assistiveText'), undefined, ` ${builtIn(phrases.requiredHint, locale)}`),
  asText: chosenText,
};
