/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { drawDescription, drawFeedback } from '../../drawing/feedback.js';
import { finishInput } from '../../drawing/input.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawLabel } from '../../drawing/label.js';
import { drawPair } from '../../drawing/pair.js';
import { mergeProps } from '../../drawing/props.js';
import type { Props } from '../../drawing/props.js';
import { labelText } from '../../engine/messages.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { holdsList } from '../../model/control-node.js';
import { itemText } from '../../model/items.js';
import type { ListedItem } from '../../model/items.js';
import { toggleListTable } from '../../renderer/features/field-extras.js';
import type { Theme } from '../../renderer/theme.js';
import { chosenText } from './chosen-text.js';
import { drawItemInput, itemId } from './list-item.js';
import { drawPosted } from './posted.js';
import { drawToggles, togglePieces } from './toggle-buttons.js';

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

function drawChecks(control: DrawnControl, inline: boolean): ReactNode {
  const { field, place, display } = control;
  const { theme } = place;
  const inLine = inline || theme.mode === 'inline';
  const holder = theme.slot(holdsList(field.node) ? 'checkbox' : 'radio', inLine && 'checkInline');
  return display.items.map((item) => (
    <Slot key={item.key} of={holder}>
      {drawItemInput(control, item)}
      {drawItemLabel(control, item)}
    </Slot>
  ));
}

/** Unless a legend names the list, it is a group with a name of its own. */
function drawList(
  control: DrawnControl,
  drawItems: (control: DrawnControl) => ReactNode,
  extra?: object,
  named = false,
): ReactNode {
  const { field, place } = control;
  const many = holdsList(field.node);
  const group = { role: many ? 'group' : 'radiogroup', 'aria-label': labelText(field, place) };
  return (
    <Slot of={place.theme.slot('list')} {...mergeProps(!named && group, extra)}>
      {drawItems(control)}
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

export function listView(many: boolean, inline = false, buttons = false): ControlView {
  const drawItems = buttons ? drawToggles : (control: DrawnControl) => drawChecks(control, inline);
  return {
    slot: buttons ? 'toggleInput' : 'checkInput',
    table: buttons ? toggleListTable : undefined,
    look: 'list',
    neverRequired: many,
    hasOneSize: () => !buttons,
    drawInput: (control, extra) => drawList(control, drawItems, extra),
    drawPair(control, extra) {
      const legend = hasLegend(control.place.theme);
      const list = drawList(
        control,
        drawItems,
        undefined,
        legend && control.field.node.label != null,
      );
      return drawPair(control, 'listPair', extra, drawLabel(control, 'listLabel', {}, legend), [
        finishInput(control, list),
        drawFeedback(control, false),
        drawDescription(control),
      ]);
    },
    item: buttons ? togglePieces : { input: drawItemInput, label: drawItemLabel },
    drawRequiredHint: many ? drawRequiredHint : undefined,
    drawPosted,
    asText: chosenText,
  };
}
