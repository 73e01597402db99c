/** @jsxRuntime classic */
/** @jsx h */
import type { ChangeEvent, ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import type { Locale } from '../../i18n/locale.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { Attributes } from '../../renderer/slots.js';

const ICON = { width: 16, height: 16, viewBox: '0 0 16 16', fill: 'none', stroke: 'currentColor' };
const CALENDAR = 'M1.5 2.5h13v12h-13zM1.5 6.5h13M4.5.5v3M11.5.5v3';

/** What the input that lends the calendar is set to as it opens. */
type Opening = (value: string, locale: Locale) => object;

function drawButton({ field, place, display, id }: DrawnControl, opening: Opening): ReactNode {
  const { theme, mounted, locale } = place;
  const name = builtIn(phrases.openCalendar, locale);

  function open(): void {
    const picker = mounted.page.byId(`${id}_picker`) as HTMLInputElement;
    mounted.inputs.pullAll();
    Object.assign(picker, opening((field.reading.value as string | undefined) ?? '', locale));
    try {
      picker.showPicker();
    } catch {
      // A frame from another origin may not open it, and then typing is the way.
      mounted.inputs.of(field.state)[0]?.element.focus();
    }
  }

  const disabled = display.disabled || field.node.options.readOnly;
  const slot = theme.slot('pickerIcon');
  // Any other tag is for an icon font, which needs no drawing.
  const icon =
    slot.elementName === 'svg' ? decorate(slot, ICON, <path d={CALENDAR} />) : decorate(slot);
  return (
    <Slot
      of={theme.slot('pickerButton')}
      tag="button"
      type="button"
      aria-label={name}
      disabled={disabled}
      onClick={open}
    >
      {icon ?? name}
    </Slot>
  );
}

/** An unseen native input lends its calendar, and the choice is written in the control's format. */
function drawLender({ field, place, id }: DrawnControl, attributes: Attributes): ReactNode {
  const { node, state } = field;
  const { theme, mounted, locale } = place;

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    const text = node.write(target.value, locale) as string;
    mounted.editor.type(field, node.fromText?.(text, field, place) ?? text);
    for (const binding of mounted.inputs.of(state)) mounted.inputs.paint(binding);
    // With a time still to be chosen, the calendar has to stay open.
    if (target.type === 'date') mounted.inputs.of(state)[0]?.element.focus();
  }

  return (
    <Slot
      of={theme.slot('pickerInput')}
      tag="input"
      {...attributes}
      id={`${id}_picker`}
      tabIndex={-1}
      aria-hidden
      onChange={choose}
    />
  );
}

/** A line of text with a calendar button. The attributes are for the input that lends the calendar. */
export function pickerView(
  attributes: Attributes,
  opening: Opening = (value) => ({ value }),
): ControlView {
  return {
    slot: 'textInput',
    drawAddons: (control) => ({
      after: drawButton(control, opening),
      outside: drawLender(control, attributes),
    }),
  };
}
