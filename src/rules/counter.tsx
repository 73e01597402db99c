/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../drawing/control.js';
import { h, Slot } from '../drawing/jsx.js';
import { drawTextInput } from '../drawing/text-input.js';
import { useIsStatic, useSteady } from '../drawing/use-watched.js';
import type { ControlField } from '../engine/field.js';
import * as phrases from '../i18n/phrases.js';
import { builtIn } from '../i18n/text.js';
import { Fragment, useEffect, useState } from '../model/borrowed-react.js';
import { counterTable } from '../renderer/features/field-extras.js';
import { numericLimit } from './make-rule.js';

// A rule with a greatest length brings the counter along, so that a text without one bundles none.

/** How long typing has to rest before the count is spoken. */
const PAUSE = 1000;

interface Count {
  max?: number;
  /** Infinite while no limit applies. */
  left: number;
}

/** Under the tightest limit that applies now, of the value as that rule is given it. */
function readCount({ reading, rules, scope, node }: ControlField): Count {
  let count: Count = { left: Infinity };
  let value = reading.value ?? '';
  for (const { counter, limits, filter } of rules) {
    const max = counter && numericLimit(limits['max'], { control: node, lookup: scope.lookup });
    const left = (max ?? Infinity) - [...`${value}`].length;
    if (left < count.left) count = { max, left };
    try {
      if (filter && value) value = filter(value) as string;
    } catch {
      // A filter may count on the rules before it. The field's own error tells what is wrong.
    }
  }
  return count;
}

function Counter({ field, place, id }: DrawnControl): ReactNode {
  const { theme, locale, mounted } = place;
  const { max, left } = useSteady(place, readCount, field);
  const isStatic = useIsStatic();
  const count = Math.abs(left);
  const phrase = left < 0 ? phrases.charactersOver : phrases.charactersLeft;
  // Without JavaScript a count would stand still, so the limit stands in for it.
  const text =
    max === undefined
      ? ''
      : isStatic
        ? builtIn(phrases.maxLength, locale, { max }, max)
        : builtIn(phrase, locale, { count }, count);

  const [spoken, speak] = useState('');
  const { state } = field;
  useEffect(() => {
    const timer = setTimeout(() => {
      const { inputs, page } = mounted;
      const isTyping = inputs.of(state).some((it) => it.element === page.root?.activeElement);
      speak(isTyping && state.input.value.typedIn ? text : '');
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [mounted, state, text]);

  return (
    <Fragment>
      <Slot of={theme.slot(left < 0 ? 'counterOver' : 'counter')} id={`${id}_counter`}>
        {text}
      </Slot>
      <Slot of={theme.slot('counterStatus')} aria-live="polite" aria-atomic>
        {spoken}
      </Slot>
    </Fragment>
  );
}

/** What a line of text or a textarea with a counter adds to its view. */
export const counterView: ControlView = {
  slot: 'textInput',
  table: counterTable,
  drawInput: (control, extra) =>
    drawTextInput(control, extra, { 'aria-describedby': `${control.id}_counter` }),
  drawAddons: (control) => ({ outside: <Counter {...control} /> }),
};
