/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { isElement, translated } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { Fragment } from '../model/borrowed-react.js';
import { isButton } from '../model/nodes.js';
import type { ButtonNode } from '../model/nodes.js';
import type { Member } from '../model/plan.js';
import { Button } from './button.js';
import type { DrawnControl } from './control.js';
import { h, Slot } from './jsx.js';

const SIDES = ['prefix', 'suffix'] as const;

type Side = (typeof SIDES)[number];

function isAddonText(addon: unknown): boolean {
  if (addon == null || addon === false || isButton(addon)) return false;
  return !isElement(addon) || (addon.type !== 'button' && !addon.props.onClick);
}

function drawAddon({ field, place, id }: DrawnControl, side: Side): ReactNode {
  const addon: unknown = field.node.options[side];
  if (isButton(addon)) {
    const member = field.member.children.find(({ node }) => node === addon) as Member<ButtonNode>;
    return <Button field={field.scope.field(member)} place={place} look="bare" />;
  }
  const text = translated(addon as Text, place);
  return isAddonText(addon) ? (
    <Slot of={place.theme.slot('addonText')} id={`${id}_${side}`}>
      {text}
    </Slot>
  ) : (
    text
  );
}

/** A unit beside an input is part of its description. */
export function addonIds({ field, id }: DrawnControl): string | undefined {
  const sides = SIDES.filter((side) => isAddonText(field.node.options[side]));
  return sides.map((side) => `${id}_${side}`).join(' ') || undefined;
}

export function hasAddons({ field, view }: DrawnControl): boolean {
  return SIDES.some((side) => field.node.options[side]) || !!view.drawAddons;
}

/** Puts the add-ons around an input. Without any, it gives the input back. */
export function inGroup(control: DrawnControl, box: ReactNode): ReactNode {
  const { theme } = control.place;
  const { prefix, suffix } = control.field.node.options;
  const own = control.widget ? undefined : control.view.drawAddons?.(control);
  if (!prefix && !suffix && !own) return box;
  const side = (name: Side, first: ReactNode, second: ReactNode): ReactNode =>
    (first || second) && (
      <Slot of={theme.slot(name)}>
        {first}
        {second}
      </Slot>
    );
  return (
    <Fragment>
      <Slot of={theme.slot('inputGroup')}>
        {side('prefix', drawAddon(control, 'prefix'), own?.before)}
        {box}
        {side('suffix', own?.after, drawAddon(control, 'suffix'))}
      </Slot>
      {own?.outside}
    </Fragment>
  );
}
