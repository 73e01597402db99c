import { Fragment } from 'react';
import type { ReactNode } from 'react';
import { translated } from '../../i18n/text.js';
import type { ListedItem } from '../../model/items.js';
import { labelText } from '../../validation/messages.js';
import type { Control } from '../../views/control.js';
import { inputProps } from '../../views/input-props.js';
import { mergeProps } from '../../views/props.js';
import type { Props } from '../../views/props.js';
import { draw } from '../parts/draw.js';
import { drawLabel } from '../parts/label.js';
import { NativeInput } from './native-input.js';

function itemId({ id, state }: Control, item: ListedItem): string {
  return (item.attributes?.['id'] as string | undefined) ?? `${id}_${state.items.indexOf(item)}`;
}

/** A checkbox, or one item of a list, without its holder. */
export function drawCheckInput(control: Control, item?: ListedItem, extra?: object): ReactNode {
  const own =
    item &&
    mergeProps(item.attributes, {
      id: itemId(control, item),
      value: item.key,
      disabled: item.disabled || undefined,
    });
  const props = inputProps(control, own, extra);
  return <NativeInput tag="input" field={control.field} place={control.place} props={props} />;
}

export function drawItemLabel(
  control: Control,
  item: ListedItem,
  { children, ...extra }: Props = {},
): ReactNode {
  const { place } = control;
  const text = (children as ReactNode) ?? translated(item.label, place);
  return draw(place.theme.slot('checkLabel'), { htmlFor: itemId(control, item), ...extra }, text);
}

export function drawCheckbox(
  control: Control,
  feedback: ReactNode,
  description: ReactNode,
): ReactNode {
  const { place, field, id } = control;
  const { theme } = place;
  return draw(
    theme.slot(field.node.options.switch ? 'switch' : 'checkbox'),
    undefined,
    drawCheckInput(control),
    // Bootstrap 4 paints the box on the label, so there has to be one.
    drawLabel(control, 'checkLabel') ?? draw(theme.slot('checkLabel'), { htmlFor: id }),
    feedback,
    description,
  );
}

/** `named` says that a legend names the list. Otherwise it is a group with a name of its own. */
export function drawList(control: Control, named: boolean, extra?: object): ReactNode {
  const { field, place, state } = control;
  const { theme } = place;
  const many = field.node.shape === 'choices';
  const inline = field.node.options.inline || theme.mode === 'inline';
  const holder = theme.slot(many ? 'checkbox' : 'radio', inline && 'checkInline');
  const group = { role: many ? 'group' : 'radiogroup', 'aria-label': labelText(field, place) };
  return draw(
    theme.slot('list'),
    mergeProps(!named && group, extra),
    state.items.map((item) => (
      <Fragment key={item.key}>
        {draw(holder, undefined, drawCheckInput(control, item), drawItemLabel(control, item))}
      </Fragment>
    )),
  );
}
