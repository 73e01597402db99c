/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawButtonPair } from '../../drawing/button.js';
import { drawGroupContent } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import { drawIntentButton } from '../../drawing/intent-button.js';
import { h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import { drawNodes } from '../../drawing/nodes.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { boxProps, mergeProps, propsOf } from '../../drawing/props.js';
import { keyOf } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import { checksAll } from '../../engine/actions.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { Fragment, useId, useMemo } from '../../model/borrowed-react.js';
import { toArray } from '../../model/data.js';
import { isMember } from '../../model/plan.js';
import type { Placed, Progress } from '../../model/plan.js';
import { RETURN_TO, STEP } from '../../model/posting.js';
import { NEXT } from '../../mounted/activity.js';
import { stepsTable } from '../../renderer/features/long-forms.js';
import { changeStep, drawWayBack, stepId } from './move.js';
import { findProgress, stepsShown } from './progress.js';

/** It leads to a place, as a link does. It is a button so that it works without JavaScript. */
const AS_LINK = { role: 'link' };

type PlacedStep = Placed<CaptionedNode>;

interface StepProps extends LayoutProps<CaptionedNode> {
  index: number;
  position: string;
  open: boolean;
}

/** A closed step stays in the page, so that it keeps its files and is posted with the rest. */
function Step({ placed, place: outer, index, position, open }: StepProps): ReactNode {
  const { options } = placed.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  const content = useMemo(
    () => drawGroupContent(options, placed.children, place, id),
    [options, placed, place, id],
  );
  const { theme, plaintext } = place;
  const label = translated(placed.node.label, place);
  const props = mergeProps(boxProps(options), {
    'aria-describedby': options.description ? id : undefined,
  });
  return (
    <div {...propsOf(theme.slot('stepPanel'))} hidden={!open && !plaintext}>
      <Slot of={theme.slot(plaintext ? 'group' : 'step')} {...props}>
        {plaintext ? (
          <Slot of={theme.slot('groupLabel')}>{label}</Slot>
        ) : (
          // The legend takes the focus, because a ring around the fieldset would cut through its fields.
          <Slot
            key={position + keyOf(label)}
            of={theme.slot('stepLabel')}
            id={place.idPrefix + stepId(index)}
            tabIndex={-1}
          >
            {`${position}: `}
            {label}
          </Slot>
        )}
        {content}
      </Slot>
    </div>
  );
}

/** In a `plaintext` form it would only say everything again. */
function isReview({ node }: Placed): boolean {
  return node.type === 'layout' && node.kind === 'review';
}

/** Until the last step, a button that would submit the whole form has no use. */
function withoutFinalButtons(list: readonly Placed[]): Placed[] {
  return list
    .filter(({ node }) => node.type !== 'button' || !node.submits || !checksAll(node))
    .map((it) => (isMember(it) ? it : { ...it, children: withoutFinalButtons(it.children) }));
}

function drawIndicator(
  steps: PlacedStep[],
  shown: number[],
  open: number,
  place: Place,
): ReactNode {
  const { theme } = place;
  const labelOf = (index: number): Text => translated(steps[index]?.node.label, place);
  return (
    <Slot of={theme.slot('stepList')}>
      {shown.map((index) => (
        <Slot
          key={index}
          of={theme.slot('stepItem')}
          aria-current={index === open ? 'step' : undefined}
        >
          <Slot
            key={`${index < open}`}
            of={theme.slot(
              'stepName',
              index === open && 'stepCurrent',
              index > open && 'stepUpcoming',
            )}
          >
            {index < open
              ? drawWayBack(
                  place,
                  { index },
                  { slot: 'stepButton', label: labelOf(index), props: AS_LINK },
                )
              : labelOf(index)}
          </Slot>
        </Slot>
      ))}
    </Slot>
  );
}

function readShown(placed: Placed, { scope }: Place): number[] {
  return stepsShown(placed, scope);
}

function readMovement({
  scope,
  mounted: { tree, activity },
}: Place): Progress & { busy: boolean; returnTo: number | undefined } {
  const { wantedStep } = tree;
  return {
    ...findProgress(scope.root, wantedStep),
    returnTo: wantedStep.returnTo,
    busy: activity.busyWith === NEXT,
  };
}

export function StepsView({ placed, place: outer }: LayoutProps): ReactNode {
  const place = useMemo(() => varied(outer, {}, stepsTable), [outer]);
  const { mounted, theme, locale, plaintext } = place;
  const shown = useWatched(readShown, placed, place);
  const { open = 0, previous, next, returnTo, busy } = useWatched(readMovement, place);
  const { actions = [] } = placed;
  const steps = placed.children as PlacedStep[];
  const inLine = { ...place, inButtonLine: true };
  const MemoisedStep = memoised(Step);

  const move = (kind: 'back' | 'next'): ReactNode =>
    drawIntentButton(place, {
      slot: `${kind}Button`,
      intent: kind,
      press: () => void changeStep(mounted, kind),
      label: builtIn(kind === 'back' ? phrases.back : phrases.next, locale),
      busy: busy && kind === 'next',
    });

  const buttons = (
    <Slot of={theme.slot('buttons')}>
      <input type="hidden" name={STEP} value={open} />
      {returnTo && <input type="hidden" name={RETURN_TO} value={returnTo} />}
      {previous !== undefined && move('back')}
      {next !== undefined && move('next')}
      {drawNodes(toArray(steps[open]?.actions), inLine)}
      {drawNodes(next === undefined ? actions : withoutFinalButtons(actions), inLine)}
    </Slot>
  );

  const panels = steps.map((step, index) => {
    const number = shown.indexOf(index) + 1;
    if (!number || (plaintext && step.children.every(isReview))) {
      return (
        <Fragment key={index}>{drawNodes(step.children, { ...place, hiddenOnly: true })}</Fragment>
      );
    }
    const position = builtIn(phrases.step, locale, { number, total: shown.length });
    return (
      <MemoisedStep
        key={index}
        placed={step}
        {...{ place, index, position }}
        open={index === open}
      />
    );
  });

  return (
    <Fragment>
      {!plaintext && drawIndicator(steps, shown, open, place)}
      {panels}
      {!plaintext && drawButtonPair(place, true, buttons)}
    </Fragment>
  );
}
