import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import type { Handling } from '../state/inputs.js';
import type { Control, ControlView } from './control.js';
import { inputProps } from './input-props.js';

/** A checkbox, or one item of a list, without its holder. */
export function drawCheck(
  control: Control,
  handling: Handling,
  own?: object,
  extra?: object,
): ReactNode {
  const { field, place } = control;
  const { createElement, NativeInput } = place.ui;
  const props = inputProps(control, own, extra);
  return createElement(NativeInput, { tag: 'input', field, place, props, handling });
}

const handling: Handling = {
  initialProps: (defaultChecked) => ({ defaultChecked }),
  show: ({ element }, input) => void (element.checked = input as boolean),
  read: ({ element }) => element.checked,
};

function drawHolder(control: Control, feedback: ReactNode, description: ReactNode): ReactNode {
  const { place, field, id } = control;
  const { theme } = place;
  const { draw, drawLabel, finishInput } = place.ui;
  const holder = draw(
    theme.slot(field.node.options.switch ? 'switch' : 'checkbox'),
    undefined,
    drawCheck(control, handling),
    // Bootstrap 4 paints the box on the label, so there has to be one.
    drawLabel(control, 'checkLabel') ?? draw(theme.slot('checkLabel'), { htmlFor: id }),
    feedback,
    description,
  );
  return finishInput(control, holder);
}

export const checkboxView: ControlView = {
  slot: 'checkInput',
  look: 'check',
  hasOneSize: () => true,
  drawInput: (control, extra) => drawCheck(control, handling, undefined, extra),
  drawPair(control, extra) {
    const { ui, theme } = control.place;
    const description = ui.drawDescription(control);
    // In a line, the holder of a checkbox lays its children out side by side.
    const content =
      theme.mode === 'inline'
        ? [drawHolder(control, null, null), ui.drawFeedback(control, false), description]
        : [drawHolder(control, ui.drawFeedback(control, true), description)];
    return ui.drawPair(control, 'pair', extra, false, content);
  },
  asText: (field, { locale }) => builtIn(field.inputIn(locale) ? phrases.yes : phrases.no, locale),
};
