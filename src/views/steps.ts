import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import { toArray } from '../model/data.js';
import type { GroupNode } from '../model/nodes.js';
import type { Placed } from '../model/plan.js';
import { STEP } from '../model/posting.js';
import { changeStep, stepId } from '../state/steps.js';
import { NEXT } from '../state/store.js';
import { checksAll } from '../validation/actions.js';
import { valueOf } from '../validation/signals.js';
import { progressAmong, stepsShown } from '../validation/steps.js';
import { drawButtonLine, drawIntentButton } from './buttons.js';
import { drawGroupContent } from './group.js';
import { memoised } from './memoised.js';
import { varied } from './place.js';
import type { NodeProps, Place } from './place.js';
import { boxProps, mergeProps, propsOf } from './props.js';

function labelOf({ node }: Placed, place: Place): ReactNode {
  return translated((node as GroupNode).label, place);
}

interface StepProps extends NodeProps {
  index: number;
  position: string;
  open: boolean;
}

/** A closed step stays in the page, so that it keeps its files and is posted with the rest. */
function Step({ placed, place: outer, index, position, open }: StepProps): ReactNode {
  const { options } = placed.node as GroupNode;
  const { createElement, draw, useId, useMemo } = outer.ui;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  const content = useMemo(() => drawGroupContent(placed, place, id), [placed, place, id]);
  const { theme, plaintext } = place;
  const label = labelOf(placed, place);
  // The legend takes the focus, because a ring around the fieldset would cut through its fields.
  const focusable = { id: place.idPrefix + stepId(index), tabIndex: -1 };
  const fieldset = draw(
    theme.slot(plaintext ? 'group' : 'step'),
    mergeProps(boxProps(options), { 'aria-describedby': options.description ? id : undefined }),
    plaintext
      ? draw(theme.slot('groupLabel'), undefined, label)
      : draw(theme.slot('stepLabel'), focusable, `${position}: `, label),
    content,
  );
  const panel = { ...propsOf(theme.slot('stepPanel')), hidden: !open && !plaintext };
  return createElement('div', panel, fieldset);
}

/** Until the last step, a button that would submit the whole form has no use. */
function withoutFinalButtons(list: readonly Placed[]): Placed[] {
  return list
    .filter(({ node }) => node.type !== 'button' || node.kind !== 'submit' || !checksAll(node))
    .map((it) =>
      it.node.type === 'buttons' ? { ...it, children: withoutFinalButtons(it.children) } : it,
    );
}

function readShown(placed: Placed, { scope }: Place): number[] {
  return stepsShown(placed, scope);
}

export function Steps({ placed, place }: NodeProps): ReactNode {
  const { ui, store, theme, locale, plaintext } = place;
  const { createElement, Fragment, draw, drawNodes, useWatched } = ui;
  const shown = useWatched(readShown, placed, place);
  const busy = useWatched(valueOf, store.busy) === NEXT;
  const {
    open = 0,
    previous,
    next,
  } = progressAmong(shown, useWatched(valueOf<number>, store.step));
  const { children: steps, actions = [] } = placed;
  const inLine = { ...place, inButtonLine: true };

  const move = (kind: 'back' | 'next'): ReactNode =>
    drawIntentButton(place, {
      slot: `${kind}Button`,
      intent: kind,
      press: () => void changeStep(store, kind),
      label: builtIn(kind === 'back' ? phrases.back : phrases.next, locale),
      busy: busy && kind === 'next',
    });

  const indicator = draw(
    theme.slot('stepList'),
    undefined,
    steps.map((step, index) => {
      const name = theme.slot(
        'stepName',
        index === open && 'stepCurrent',
        index > open && 'stepUpcoming',
      );
      const current = { 'aria-current': index === open ? 'step' : undefined };
      const item = draw(
        theme.slot('stepItem'),
        current,
        draw(name, undefined, labelOf(step, place)),
      );
      return shown.includes(index) && createElement(Fragment, { key: index }, item);
    }),
  );

  const buttons = drawButtonLine(
    place,
    createElement('input', { type: 'hidden', name: STEP, value: open }),
    previous !== undefined && move('back'),
    next !== undefined && move('next'),
    drawNodes(toArray(steps[open]?.actions), inLine),
    drawNodes(next === undefined ? actions : withoutFinalButtons(actions), inLine),
  );

  const panels = steps.map((step, index) => {
    const number = shown.indexOf(index) + 1;
    if (!number) {
      const hidden = drawNodes(step.children, { ...place, hiddenOnly: true });
      return createElement(Fragment, { key: index }, hidden);
    }
    const position = builtIn(phrases.step, locale, { number, total: shown.length });
    const props = { key: index, placed: step, place, index, position, open: index === open };
    return createElement(memoised(ui, Step), props);
  });

  return createElement(
    Fragment,
    null,
    !plaintext && indicator,
    panels,
    !plaintext && ui.drawButtonPair(place, true, buttons),
  );
}
