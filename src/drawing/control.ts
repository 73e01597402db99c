import type { ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import type { Text } from '../i18n/text.js';
import type { ListedItem } from '../model/items.js';
import type { Widget } from '../model/widget.js';
import { fieldId } from '../mounted/page.js';
import type { SlotName } from '../renderer/slots.js';
import type { Theme } from '../renderer/theme.js';
import type { FeatureTable } from '../renderer/version.js';
import type { drawBox } from './box.js';
import type { Display } from './display.js';
import { varied } from './place.js';
import type { Place } from './place.js';
import type { Props } from './props.js';

/** What stands in an input group beside the app's own add-ons. */
interface Addons {
  before?: ReactNode;
  after?: ReactNode;
  /** Follows the group. */
  outside?: ReactNode;
}

export type ItemPiece = (control: DrawnControl, item: ListedItem, extra?: Props) => ReactNode;

/** How a family of controls differs from a line of text when it is drawn. */
export interface ControlView {
  /** The slot of its input. */
  slot: SlotName;
  /** The slots that only it draws. */
  table?: FeatureTable;
  /** It has no add-ons and no floating label. */
  look?: 'check' | 'list';
  /** Its element takes no `required` attribute. */
  neverRequired?: boolean;
  /** A label can float in it, although it is not typed into. */
  floats?: boolean;
  /** It has no text to show in a `plaintext` form, so its widget stays. */
  keepsWidget?: boolean;
  /** Bootstrap has it in one size, which a label or add-on of another would not fit. */
  hasOneSize?(theme: Theme): boolean;
  /** Its input has an element around it, so what follows is no sibling. */
  isWrapped?(theme: Theme): boolean;
  drawInput?(control: DrawnControl, extra: object | undefined): ReactNode;
  /** Takes the place of `drawBox`, for an input that shares state with what stands around it. */
  drawBox?: typeof drawBox;
  drawAddons?(control: DrawnControl): Addons | undefined;
  /** Its add-on is only a symbol, which needs less room than a button. */
  addsSymbol?: boolean;
  drawPair?(control: DrawnControl, extra: object | undefined): ReactNode;
  /** The pieces of one item, for a manual layout. */
  item?: Record<'input' | 'label', ItemPiece>;
  /** Hidden inputs for what the server needs and the visible ones do not post. */
  drawPosted?(control: DrawnControl): ReactNode;
  /** Follows the mark in the label of a required one. */
  drawRequiredHint?(control: DrawnControl): ReactNode;
  /** Its input, as a `plaintext` form shows it. */
  asText?(field: ControlField, place: Place): Text;
}

/** A control that is being drawn: what it displays, and the choices that its pieces have to agree on. */
export interface DrawnControl {
  field: ControlField;
  place: Place;
  display: Display;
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
  return node.view ?? TEXT_VIEW;
}

export function controlOf(field: ControlField, outer: Place, display: Display): DrawnControl {
  const { kind, options, label } = field.node;
  const view = viewOf(field);
  const unsized = options.size && view.hasOneSize?.(outer.theme);
  const place = varied(outer, unsized ? { ...options, size: undefined } : options, view.table);
  const widget = options.widget ?? place.widgets?.[kind];
  const asText = place.plaintext && !view.keepsWidget;
  const look = asText ? 'plaintext' : widget ? 'widget' : (view.look ?? 'box');
  const labelSlot = place.theme.slot(look === 'check' ? 'checkLabel' : 'label');
  return {
    field,
    place,
    display,
    view,
    id: fieldId(place.idPrefix, field, display.path),
    widget,
    look,
    unlabelled: label == null || labelSlot.elementName !== 'label',
  };
}
