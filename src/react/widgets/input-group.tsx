import type { ReactNode } from 'react';
import { isElement, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { isButton } from '../../model/nodes.js';
import type { ButtonNode } from '../../model/nodes.js';
import type { Member } from '../../model/plan.js';
import type { Control } from '../../views/control.js';
import { Button } from '../parts/button.js';
import { draw } from '../parts/draw.js';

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

/** A unit beside an input is part of its description. */
export function addonIds({ field, id }: Control): string | undefined {
  const sides = SIDES.filter((side) => isAddonText(field.node.options[side]));
  return sides.map((side) => `${id}_${side}`).join(' ') || undefined;
}

/** Puts the add-ons around an input. Without any, it gives the input back. */
export function inGroup(control: Control, box: ReactNode): ReactNode {
  const { theme } = control.place;
  const { prefix, suffix } = control.field.node.options;
  const own = control.view.drawAddons?.(control);
  if (!prefix && !suffix && !own) return box;
  const side = (name: Side, first: ReactNode, second: ReactNode): ReactNode =>
    (first || second) && draw(theme.slot(name), undefined, first, second);
  return (
    <>
      {draw(
        theme.slot('inputGroup'),
        undefined,
        side('prefix', drawAddon(control, 'prefix'), own?.before),
        box,
        side('suffix', own?.after, drawAddon(control, 'suffix')),
      )}
      {own?.outside}
    </>
  );
}
