/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { drawDescription, drawFeedback } from '../../drawing/feedback.js';
import { finishInput } from '../../drawing/input.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawLabel } from '../../drawing/label.js';
import { drawInputElement } from '../../drawing/native-input.js';
import { drawPair } from '../../drawing/pair.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { Handling } from '../../mounted/inputs.js';

const handling: Handling = {
  initialProps: (defaultChecked) => ({ defaultChecked }),
  show: (element, input) => void (element.checked = input as boolean),
  peek: (element) => element.checked,
};

function drawHolder(control: DrawnControl, feedback: ReactNode, description: ReactNode): ReactNode {
  const { place, field, id } = control;
  const { theme } = place;
  const isSwitch = field.node.attributes?.['role'] === 'switch';
  const holder = (
    <Slot of={theme.slot(isSwitch ? 'switch' : 'checkbox')}>
      {drawInputElement(control, handling)}
      {/* Bootstrap 4 paints the box on the label, so there has to be one. */}
      {drawLabel(control, 'checkLabel') ?? <Slot of={theme.slot('checkLabel')} htmlFor={id} />}
      {feedback}
      {description}
    </Slot>
  );
  return finishInput(control, holder);
}

export const checkboxView: ControlView = {
  slot: 'checkInput',
  look: 'check',
  hasOneSize: () => true,
  drawInput: (control, extra) => drawInputElement(control, handling, undefined, extra),
  drawPair(control, extra) {
    const { theme } = control.place;
    const description = drawDescription(control);
    // In a line, the holder of a checkbox lays its children out side by side.
    const content =
      theme.mode === 'inline'
        ? [drawHolder(control, null, null), drawFeedback(control, false), description]
        : [drawHolder(control, drawFeedback(control, true), description)];
    return drawPair(control, 'pair', extra, false, content);
  },
  asText: (field, { locale }) => builtIn(field.inputIn(locale) ? phrases.yes : phrases.no, locale),
};
