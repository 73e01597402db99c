import type { ChangeEvent, ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import type { Attributes } from '../renderer/slots.js';
import { elementById } from '../state/ids.js';
import type { Control, ControlView } from './control.js';

const ICON = { width: 16, height: 16, viewBox: '0 0 16 16', fill: 'none', stroke: 'currentColor' };
const CALENDAR = 'M1.5 2.5h13v12h-13zM1.5 6.5h13M4.5.5v3M11.5.5v3';

function drawButton({ field, place, state, id }: Control): ReactNode {
  const { theme, store, locale } = place;
  const { createElement, decorate, drawAs } = place.ui;
  const name = builtIn(phrases.openCalendar, locale);

  function open(): void {
    const picker = elementById(store.element, `${id}_picker`) as HTMLInputElement;
    store.inputs.pullAll();
    picker.value = (field.reading.value as string | undefined) ?? '';
    try {
      picker.showPicker();
    } catch {
      // A frame from another origin may not open it, and then typing is the way.
      store.inputs.of(field.entry)[0]?.element.focus();
    }
  }

  const disabled = state.disabled || field.node.options.readOnly;
  const slot = theme.slot('pickerIcon');
  // Any other tag is for an icon font, which needs no drawing.
  const icon =
    slot.elementName === 'svg'
      ? decorate(slot, ICON, createElement('path', { d: CALENDAR }))
      : decorate(slot);
  return drawAs(
    'button',
    theme.slot('pickerButton'),
    { type: 'button', 'aria-label': name, disabled, onClick: open },
    icon ?? name,
  );
}

/** An unseen native input lends its calendar, and the choice is written in the control's format. */
function drawLender({ field, place, id }: Control, attributes: Attributes): ReactNode {
  const { node, entry } = field;
  const { theme, store, locale } = place;

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    store.type(field, node.write(target.value, locale));
    for (const binding of store.inputs.of(entry)) store.inputs.paint(binding);
    // With a time still to be chosen, the calendar has to stay open.
    if (target.type === 'date') store.inputs.of(entry)[0]?.element.focus();
  }

  return place.ui.drawAs('input', theme.slot('pickerInput'), {
    ...attributes,
    id: `${id}_picker`,
    tabIndex: -1,
    'aria-hidden': true,
    onChange: choose,
  });
}

/** A line of text with a calendar button. The attributes are for the input that lends the calendar. */
export function pickerView(attributes: Attributes): ControlView {
  return {
    slot: 'textInput',
    drawAddons: (control) => ({
      after: drawButton(control),
      outside: drawLender(control, attributes),
    }),
  };
}
