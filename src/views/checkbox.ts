import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import type { Handling } from '../state/inputs.js';
import type { Control, ControlView } from './control.js';
import { drawInputElement } from './input-element.js';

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
    drawInputElement(control, handling),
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
  drawInput: (control, extra) => drawInputElement(control, handling, undefined, extra),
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
