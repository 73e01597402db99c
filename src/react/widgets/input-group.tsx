import type { ReactNode } from 'react';
import { isElement, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { isButton } from '../../model/nodes.js';
import type { ButtonNode } from '../../model/nodes.js';
import type { Member } from '../../model/plan.js';
import type { Control } from '../../views/control.js';
import { Button } from '../parts/button.js';
import { draw } from '../parts/draw.js';
import { drawPickerButton, drawPickerInput } from './picker.js';
import { paintsFile } from './upload.js';

const SIDES = ['prefix', 'suffix'] as const;

type Side = (typeof SIDES)[number];

function isAddonText(addon: unknown): boolean {
  if (addon == null || addon === false || isButton(addon)) return false;
  return !isElement(addon) || (addon.type !== 'button' && !addon.props.onClick);
}

function drawAddon({ field, place, id }: Control, side: Side): ReactNode {
  const addon: unknown = field.node.options[side];
  if (isButton(addon)) {
    const member = field.member.children.find(({ node }) => node === addon) as Member<ButtonNode>;
    return <Button field={field.scope.field(member)} place={place} look="bare" />;
  }
  const text = translated(addon as Text, place);
  return isAddonText(addon)
    ? draw(place.theme.slot('addonText'), { id: `${id}_${side}` }, text)
    : text;
}

/** Version 5 cannot change the text of the browser's button, so the caption stands before it. */
function drawCaption(control: Control): ReactNode {
  const { field, place, id } = control;
  const caption = !paintsFile(control) && translated(field.node.options.buttonCaption, place);
  const slot = { ...place.theme.slot('addonText'), elementName: 'label' };
  return caption && draw(slot, { htmlFor: id, 'aria-hidden': true }, caption);
}

export function hasGroup(control: Control): boolean {
  const { options, picker } = control.field.node;
  return !!(
    options.prefix ||
    options.suffix ||
    picker ||
    (options.buttonCaption && !paintsFile(control))
  );
}

/** A unit beside an input is part of its description. */
export function addonIds({ field, id }: Control): string | undefined {
  const sides = SIDES.filter((side) => isAddonText(field.node.options[side]));
  return sides.map((side) => `${id}_${side}`).join(' ') || undefined;
}

/** Puts the add-ons and the calendar button around an input. */
export function drawGroup(control: Control, box: ReactNode): ReactNode {
  const { theme } = control.place;
  const { picker } = control.field.node;
  const side = (name: Side, first: ReactNode, second: ReactNode): ReactNode =>
    (first || second) && draw(theme.slot(name), undefined, first, second);
  return (
    <>
      {draw(
        theme.slot('inputGroup'),
        undefined,
        side('prefix', drawAddon(control, 'prefix'), drawCaption(control)),
        box,
        side('suffix', picker && drawPickerButton(control), drawAddon(control, 'suffix')),
      )}
      {picker && drawPickerInput(control)}
    </>
  );
}
