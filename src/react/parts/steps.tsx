import { Fragment, memo, useId, useMemo } from 'react';
import type { ReactNode } from 'react';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import { toArray } from '../../model/data.js';
import type { GroupNode } from '../../model/nodes.js';
import type { Placed } from '../../model/plan.js';
import { STEP } from '../../model/posting.js';
import { NEXT } from '../../state/store.js';
import { changeStep, stepId } from '../../state/submit.js';
import { checksAll } from '../../validation/actions.js';
import { progressAmong, stepsShown } from '../../validation/steps.js';
import { varied } from '../../views/place.js';
import type { Place } from '../../views/place.js';
import { boxProps, mergeProps, propsOf } from '../../views/props.js';
import { useWatched, valueOf } from '../use-watched.js';
import { drawButtonPair, drawIntentButton } from './button.js';
import { draw } from './draw.js';
import { drawButtonLine, drawGroupContent, drawNodes } from './layout.js';
import type { NodeProps } from './layout.js';

function labelOf({ node }: Placed, place: Place): ReactNode {
  return translated((node as GroupNode).label, place);
}

interface StepProps extends NodeProps {
  index: number;
  position: string;
  open: boolean;
}

/** A closed step stays in the page, so that it keeps its files and is posted with the rest. */
function StepOf({ placed, place: outer, index, position, open }: StepProps): ReactNode {
  const { options } = placed.node as GroupNode;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  const content = useMemo(() => drawGroupContent(placed, place, id), [placed, place, id]);
  const { theme, plaintext } = place;
  const label = labelOf(placed, place);
  // The legend takes the focus, because a ring around the fieldset would cut through its fields.
  const focusable = { id: place.idPrefix + stepId(index), tabIndex: -1 };
  return (
    <div {...propsOf(theme.slot('stepPanel'))} hidden={!open && !plaintext}>
      {draw(
        theme.slot(plaintext ? 'group' : 'step'),
        mergeProps(boxProps(options), {
          'aria-describedby': options.description ? id : undefined,
        }),
        plaintext
          ? draw(theme.slot('groupLabel'), undefined, label)
          : draw(theme.slot('stepLabel'), focusable, `${position}: `, label),
        content,
      )}
    </div>
  );
}

const Step = /* @__PURE__ */ memo(StepOf);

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
  const { store, theme, locale, plaintext } = place;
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
      return shown.includes(index) && <Fragment key={index}>{item}</Fragment>;
    }),
  );

  const buttons = drawButtonLine(
    place,
    <input type="hidden" name={STEP} value={open} />,
    previous !== undefined && move('back'),
    next !== undefined && move('next'),
    drawNodes(toArray(steps[open]?.actions), inLine),
    drawNodes(next === undefined ? actions : withoutFinalButtons(actions), inLine),
  );

  return (
    <>
      {!plaintext && indicator}
      {steps.map((step, index) => {
        const number = shown.indexOf(index) + 1;
        if (!number) {
          return (
            <Fragment key={index}>
              {drawNodes(step.children, { ...place, hiddenOnly: true })}
            </Fragment>
          );
        }
        const position = builtIn(phrases.step, locale, { number, total: shown.length });
        return (
          <Step key={index} placed={step} {...{ place, index, position }} open={index === open} />
        );
      })}
      {!plaintext && drawButtonPair(place, true, buttons)}
    </>
  );
}
