import type { ReactNode } from 'react';
import type { Widget } from '../model/widget.js';
import type { SlotName } from '../renderer/slots.js';
import type { Theme } from '../renderer/theme.js';
import { idOf } from '../state/ids.js';
import type { ControlField } from '../validation/field.js';
import type { FieldState } from './field-state.js';
import { varied } from './place.js';
import type { Place } from './place.js';

/** What stands in an input group beside the app's own add-ons. */
interface Addons {
  before?: ReactNode;
  after?: ReactNode;
  /** Follows the group. */
  outside?: ReactNode;
}

/** How a family of controls differs from a line of text when it is drawn. */
export interface ControlView {
  /** The slot of its input. */
  slot: SlotName;
  /** It has no add-ons and no floating label. */
  look?: 'check' | 'list';
  /** Bootstrap has it in one size, which a label or add-on of another would not fit. */
  hasOneSize?(theme: Theme): boolean;
  /** Its input has an element around it, so what follows is no sibling. */
  isWrapped?(theme: Theme): boolean;
  drawInput?(control: Control, extra: object | undefined): ReactNode;
  drawAddons?(control: Control): Addons | undefined;
  drawPair?(control: Control, extra: object | undefined): ReactNode;
  /** Follows the mark in the label of a required one. */
  drawRequiredHint?(control: Control): ReactNode;
  /** Its input, as a `plaintext` form shows it. */
  asText?(field: ControlField, place: Place): string;
}

/** A control that is being drawn: its state, and the choices that its pieces have to agree on. */
export interface Control {
  field: ControlField;
  place: Place;
  state: FieldState;
  view: ControlView;
  id: string;
  widget: Widget | undefined;
  /** How its input is drawn. */
  look: 'box' | 'check' | 'list' | 'widget' | 'plaintext';
  /** No `<label for>` names the input, so it has to name itself. */
  unlabelled: boolean;
}

const TEXT_VIEW: ControlView = { slot: 'textInput' };

export function viewOf({ node }: ControlField): ControlView {
  return (node.view as ControlView | undefined) ?? TEXT_VIEW;
}

export function controlOf(field: ControlField, outer: Place, state: FieldState): Control {
  const { kind, options, label } = field.node;
  const view = viewOf(field);
  const unsized = options.size && view.hasOneSize?.(outer.theme);
  const place = varied(outer, unsized ? { ...options, size: undefined } : options);
  const widget = options.widget ?? place.widgets?.[kind as keyof Place['widgets']];
  const asText = place.plaintext && kind !== 'custom';
  const look = asText ? 'plaintext' : widget ? 'widget' : (view.look ?? 'box');
  const labelSlot = place.theme.slot(look === 'check' ? 'checkLabel' : 'label');
  return {
    field,
    place,
    state,
    view,
    id: (options.attributes?.['id'] as string | undefined) ?? idOf(place.idPrefix, state.path),
    widget,
    look,
    unlabelled: label == null || labelSlot.elementName !== 'label',
  };
}
