import type { Widget } from '../model/widget.js';
import { idOf } from '../state/ids.js';
import type { ControlField } from '../validation/field.js';
import type { FieldState } from './field-state.js';
import { varied } from './place.js';
import type { Place } from './place.js';

/** A control that is being drawn: its state, and the choices that its pieces have to agree on. */
export interface Control {
  field: ControlField;
  place: Place;
  state: FieldState;
  id: string;
  widget: Widget | undefined;
  /** How its input is drawn. */
  look: 'box' | 'check' | 'list' | 'widget' | 'plaintext';
  /** No `<label for>` names the input, so it has to name itself. */
  unlabelled: boolean;
}

function lookOf({ node }: ControlField, { plaintext }: Place, widget: unknown): Control['look'] {
  if (plaintext && node.kind !== 'custom') return 'plaintext';
  if (widget) return 'widget';
  return node.kind === 'checkbox' ? 'check' : node.kind.endsWith('List') ? 'list' : 'box';
}

/** Bootstrap has these in one size, which a label or add-on of another would not fit. */
function hasOneSize({ node }: ControlField, { theme }: Place): boolean {
  if (node.shape === 'files') return !!theme.slot('fileLabel').elementName;
  return /^(checkbox|slider)|List$/.test(node.kind);
}

export function controlOf(field: ControlField, outer: Place, state: FieldState): Control {
  const { kind, options, label } = field.node;
  const unsized = options.size && hasOneSize(field, outer);
  const place = varied(outer, unsized ? { ...options, size: undefined } : options);
  const widget = options.widget ?? place.widgets?.[kind as keyof Place['widgets']];
  const look = lookOf(field, place, widget);
  const labelSlot = place.theme.slot(look === 'check' ? 'checkLabel' : 'label');
  return {
    field,
    place,
    state,
    id: (options.attributes?.['id'] as string | undefined) ?? idOf(place.idPrefix, state.path),
    widget,
    look,
    unlabelled: label == null || labelSlot.elementName !== 'label',
  };
}
