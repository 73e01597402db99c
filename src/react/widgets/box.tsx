import type { ReactNode } from 'react';
import { isElement, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { isButton } from '../../model/nodes.js';
import type { ButtonNode } from '../../model/nodes.js';
import type { Member } from '../../model/plan.js';
import { labelText } from '../../validation/messages.js';
import { Button } from '../parts/button.js';
import type { Control } from '../parts/control.js';
import { draw } from '../parts/draw.js';
import { drawLabel } from '../parts/label.js';
import { inputProps, inputSlotOf, isTyped, placeholderOf } from './input-props.js';
import { NativeInput } from './native-input.js';
import { drawPickerButton, drawPickerInput } from './picker.js';
import { Select } from './select.js';
import { FileLabel } from './upload.js';

type Side = 'prefix' | 'suffix';

export function floats(control: Control): boolean {
  const { field, place, look } = control;
  const { settings, mode } = place.theme;
  const { kind, label, options } = field.node;
  if (!settings.floatingLabels || settings.version !== 5 || mode !== 'vertical') return false;
  const suits = look === 'box' && (isTyped(control) || kind === 'select');
  return suits && label != null && !options.hideLabel;
}

function paintsFile({ field, place }: Control): boolean {
  return field.node.shape === 'files' && !!place.theme.slot('fileLabel').elementName;
}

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

function hasGroup(control: Control): boolean {
  const { options, picker } = control.field.node;
  return !!(options.prefix || options.suffix || picker || drawCaption(control));
}

/** Whether the input is a sibling of whatever is drawn after it. */
export function isBare(control: Control): boolean {
  return !hasGroup(control) && !floats(control) && !paintsFile(control);
}

function drawElement(control: Control, floating: boolean, extra: object | undefined): ReactNode {
  const { field, place, id } = control;
  const { options, shape } = field.node;
  const slot = inputSlotOf(control);
  const addonIds = (['prefix', 'suffix'] as const).flatMap((side) =>
    isAddonText(options[side]) ? `${id}_${side}` : [],
  );
  // A label floats only above an input with a placeholder, which a native picker may not have.
  const needsPlaceholder = floating && slot !== 'select' && !field.node.limit;
  const labelledTwice = shape === 'files' && (paintsFile(control) || options.buttonCaption);
  const own = {
    placeholder: needsPlaceholder ? placeholderOf(control) || ' ' : undefined,
    // A floating label fixes the height of its input at one line.
    style: floating && options.rows ? { height: 'auto' } : undefined,
    'aria-label': labelledTwice ? labelText(field, place) : undefined,
    'aria-describedby': addonIds.join(' ') || undefined,
  };
  const props = inputProps(control, own, extra);
  if (slot === 'select') return <Select control={control} props={props} />;
  const tag = slot === 'textarea' ? slot : 'input';
  return <NativeInput tag={tag} field={field} place={place} props={props} />;
}

/** An input, textarea, select or upload, with its add-ons and, in a pair, its floating label. */
export function drawBox(control: Control, inPair: boolean, extra?: object): ReactNode {
  const { theme } = control.place;
  const { picker } = control.field.node;
  const floating = inPair && floats(control);
  let box = drawElement(control, floating, extra);
  if (floating)
    box = draw(theme.slot('floating'), undefined, box, drawLabel(control, 'floatingLabel'));
  if (paintsFile(control))
    box = draw(theme.slot('file'), undefined, box, <FileLabel control={control} />);
  if (!hasGroup(control)) return box;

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
