/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import { h, Slot } from '../../drawing/jsx.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { readText } from '../../drawing/plaintext.js';
import { drawSigned } from '../../drawing/signed-text.js';
import { keyOf, withoutTags } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import { isControl, isRepeat } from '../../engine/field.js';
import { labelText } from '../../engine/messages.js';
import { branchOf, scopeInside } from '../../engine/visible-nodes.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, plainText, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { useId } from '../../model/borrowed-react.js';
import { holdsComponent } from '../../model/component-text.js';
import { isObject } from '../../model/data.js';
import { seal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';
import type { LayoutNode } from '../../model/nodes.js';
import { isMember } from '../../model/plan.js';
import type { Placed, Position } from '../../model/plan.js';
import { reviewTable } from '../../renderer/features/long-forms.js';
import { drawWayBack } from './move.js';
import { findProgress, findSteps } from './progress.js';

/** A label with what was entered, or with the answers under it. */
type Answer = [label: Text, value: Text | { inside: Answer[] }];

function under(label: Text, inside: Answer[]): Answer[] {
  return label && inside.length ? [[label, { inside }]] : inside;
}

function answersIn(list: readonly Placed[], place: Place): Answer[] {
  const { scope } = place;
  return list.flatMap((placed): Answer[] => {
    const { node } = placed;
    const label = 'label' in node && translated(node.label as Text, place);
    const field = isMember(placed) && scope.field(placed);
    if (field && isControl(field)) {
      const { invisible, options, derivation } = field.node;
      // An omitted input only confirms another. An omitted `computed` is there to be read.
      const isLeftOut = invisible || field.disabled || (options.omitted && !derivation?.always);
      return isLeftOut ? [] : [[label || labelText(field, place), readText(field, place) || '—']];
    }
    if (field && isRepeat(field)) {
      const name = label || labelText(field, place);
      const rows = field.scopes.flatMap((row, index) => {
        const title = withoutTags([
          name,
          ` (${builtIn(phrases.row, place.locale, { number: index + 1 })})`,
        ]);
        return under(title, answersIn(placed.children, { ...place, scope: row }));
      });
      return rows.length ? rows : [[name, '—']];
    }
    return under(
      label,
      answersIn(branchOf(placed, scope), { ...place, scope: scopeInside(placed, scope) }),
    );
  });
}

function drawAnswer([label, value]: Answer, key: number, place: Place): ReactNode {
  const { theme } = place;
  const isGroup = isObject(value) && 'inside' in value;
  return (
    // Drawn anew with its text, for the sake of translators.
    <Slot key={`${key} ${keyOf([label, value])}`} of={theme.slot('reviewItem')}>
      <Slot of={theme.slot(isGroup ? 'reviewGroupLabel' : 'reviewLabel')}>
        {withoutTags(label)}
      </Slot>
      <Slot of={theme.slot(isGroup ? 'reviewGroup' : 'reviewValue')}>
        {isGroup ? drawAnswers(value.inside, place, true) : drawSigned(value)}
      </Slot>
    </Slot>
  );
}

function drawAnswers(answers: readonly Answer[], place: Place, isInner = false): ReactNode {
  return (
    <Slot of={place.theme.slot('reviewList', isInner && 'reviewInner')}>
      {answers.map((answer, at) => drawAnswer(answer, at, place))}
    </Slot>
  );
}

interface Reviewed {
  index: number;
  label: Text;
  answers: Answer[];
}

/** Nothing until its own step is open, so that typing on the way costs it no work. */
function readSteps({ step: own }: PlacedReview, place: Place): Reviewed[] {
  const root = place.scope.root;
  const [steps, scope] = findSteps(root.form.layout, root) ?? [];
  const isOpen = findProgress(root, place.mounted.tree.wantedStep).open === own;
  if (!steps || !scope || !isOpen || place.plaintext) return [];
  return steps.children.slice(0, own).flatMap(({ node, children }, index) => {
    const answers = answersIn(children, { ...place, scope });
    return answers.length
      ? { index, answers, label: translated((node as CaptionedNode).label, place) }
      : [];
  });
}

interface PlacedReview extends Placed<LayoutNode> {
  step: number;
}

function drawStep(
  { index, label, answers }: Reviewed,
  returnTo: number,
  place: Place,
  id: string,
): ReactNode {
  const { theme, locale } = place;
  const change = builtIn(phrases.changeStep, locale);
  const props = holdsComponent(label)
    ? { id: `${id}_change`, 'aria-labelledby': `${id}_change ${id}` }
    : { 'aria-label': `${change} (${plainText(label)})` };
  return (
    <Slot key={index} of={theme.slot('review')}>
      <Slot of={theme.slot('reviewHeader')}>
        <Slot of={theme.slot('reviewTitle')} id={id}>
          {label}
        </Slot>
        {drawWayBack(place, { index, returnTo }, { slot: 'changeButton', label: change, props })}
      </Slot>
      <Slot of={theme.slot('reviewBody')}>{drawAnswers(answers, place)}</Slot>
    </Slot>
  );
}

function Review({ placed, place: outer }: LayoutProps): ReactNode {
  const review = placed as PlacedReview;
  const place = varied(outer, {}, reviewTable);
  const id = useId();
  return useWatched(readSteps, review, outer).map((step) =>
    drawStep(step, review.step, place, `${id}-${step.index}`),
  );
}

function place(this: LayoutNode, key: string, { step }: Position): PlacedReview {
  if (step === undefined) throw new Error('review() belongs inside a step().');
  return { node: this, key, children: [], step };
}

/** The answers of the steps before this one, as text. Each step has a button that changes it. */
export function review(): FormNode<never, never> {
  return seal({ type: 'layout', kind: 'review', nodes: [], isContent: true, view: Review, place });
}
