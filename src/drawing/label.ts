import type { ReactNode } from 'react';
import { isElement, translated } from '../i18n/text.js';
import { holdsComponent } from '../model/component-text.js';
import { withTag } from '../renderer/merge.js';
import type { ResolvedSlot } from '../renderer/merge.js';
import type { SlotName } from '../renderer/slots.js';
import type { DrawnControl } from './control.js';
import { decorate, draw, drawKeyed } from './jsx.js';
import { mergeProps } from './props.js';
import type { Props } from './props.js';
import { keyOf, withoutTags } from './text-nodes.js';

/** A `<label>` needs an input and a `<legend>` a fieldset. Without one, a `<div>` stands in. */
function asCaption(slot: ResolvedSlot): ResolvedSlot {
  const bound = slot.elementName === 'label' || slot.elementName === 'legend';
  return bound ? withTag(slot, 'div') : slot;
}

const marks = new WeakMap<ResolvedSlot, ReactNode>();

/** One element serves every field, so React skips it on each later render. */
function markOf(slot: ResolvedSlot): ReactNode {
  if (!marks.has(slot)) marks.set(slot, decorate(slot, undefined, '*'));
  return marks.get(slot);
}

export function drawLabel(
  control: DrawnControl,
  name: SlotName,
  { children, ...extra }: Props = {},
  legend = false,
): ReactNode {
  const { field, place, display, id, look } = control;
  const { label, options } = field.node;
  const given = (children as ReactNode) ?? translated(label, place);
  if (given == null) return null;
  const { theme, rowName } = place;
  const text = rowName ? withoutTags([given, ` (${rowName})`]) : given;
  const hideLabel = !!rowName || options.hideLabel;
  // Bootstrap 4 paints a checkbox on its label, so there only the text may be hidden.
  const hidesText = hideLabel && look === 'check';
  const own = theme.slot(name, hideLabel && !hidesText && 'labelHidden');
  const slot = (look === 'list' && !legend) || look === 'plaintext' ? asCaption(own) : own;
  const marked = display.required && !place.plaintext;
  const props = {
    htmlFor: slot.elementName === 'label' ? id : undefined,
    id: look === 'widget' || rowName || holdsComponent(label) ? `${id}_label` : undefined,
  };
  // An element may hold state, so only a string redraws the label for the sake of translators.
  return drawKeyed(isElement(text) ? undefined : keyOf(text), slot, mergeProps(props, extra), [
    hidesText ? draw(theme.slot('assistiveText'), undefined, text) : text,
    marked && !hidesText && !rowName && markOf(theme.slot('requiredMark')),
    marked && control.view.drawRequiredHint?.(control),
  ]);
}
