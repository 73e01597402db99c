import type { FocusEvent, ReactNode } from 'react';
import type { ControlField } from '../engine/field.js';
import type { Spelling } from '../i18n/locale.js';
import { useCommitEffect, useState } from '../model/borrowed-react.js';
import { textHandling } from '../mounted/inputs.js';
import type { Binding, Handling, InputElement } from '../mounted/inputs.js';
import type { DrawnControl } from './control.js';
import { mergeProps } from './props.js';
import { drawTextInput } from './text-input.js';

/** How the text in an element differs from the input of its field. */
export interface Rewording {
  toText(input: string, spelling: Spelling): string;
  /** The input that a text stands for, while the field holds the `current` one. */
  toInput(text: string, spelling: Spelling, current: string, field: ControlField): string;
  /** What was typed is written anew once the field is left. */
  tidies?: boolean;
}

/** The text that an element was given, or that says the same as what has been typed into it. */
type Memory = { text?: string | undefined };

function handlingOf({ toText, toInput }: Rewording, spelling: Spelling, held: Memory): Handling {
  const { peek } = textHandling;
  return {
    peek,
    initialProps: (input) => ({ defaultValue: toText(input as string, spelling) }),
    show(element, input) {
      const text = toText(input as string, spelling);
      if (text !== held.text && text !== peek(element)) element.value = text;
      held.text = text;
    },
    combine(bindings, current) {
      const { element, field } = bindings[0] as Binding;
      const input = toInput(peek(element) as string, spelling, current as string, field);
      held.text = toText(input, spelling);
      return input;
    },
  };
}

/** Writes the text again where it has changed, after taking whatever a script has put there. */
function refresh({ field, place }: DrawnControl, forget?: Memory): void {
  const { inputs } = place.mounted;
  for (const binding of inputs.of(field.state)) {
    inputs.pull(binding);
    if (forget) forget.text = undefined;
    inputs.paint(binding, true);
  }
}

/** A person who turns to another window has not finished typing. */
function isStillIn(element: InputElement): boolean {
  const { activeElement } = element.getRootNode() as Document;
  return activeElement === element && !element.ownerDocument.hasFocus();
}

interface RewordedProps {
  control: DrawnControl;
  rewording: Rewording;
  own?: object;
  extra: object | undefined;
}

/** A line of text that shows its input in other words. It never writes while someone types. */
export function RewordedInput({ control, rewording, own, extra }: RewordedProps): ReactNode {
  const [held] = useState<Memory>({});
  useCommitEffect(() => refresh(control), [control]);
  const onBlur = ({ target }: FocusEvent<InputElement>): unknown =>
    isStillIn(target) || refresh(control, held);
  const handling = handlingOf(rewording, control.place.locale, held);
  return drawTextInput(control, mergeProps(own, rewording.tidies && { onBlur }), extra, handling);
}
