/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawGroupContent, drawUnseen, readFilled } from '../../drawing/fieldset.js';
import type { CaptionedNode } from '../../drawing/fieldset.js';
import { h, Slot } from '../../drawing/jsx.js';
import { varied } from '../../drawing/place.js';
import type { LayoutProps, Place } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { useSteady, useWatched } from '../../drawing/use-watched.js';
import { memberDiffers } from '../../engine/defaults.js';
import { countErrors, fieldsIn } from '../../engine/visible-nodes.js';
import { translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { useCommitEffect, useId, useMemo, useState } from '../../model/borrowed-react.js';
import { seal, unseal } from '../../model/infer.js';
import type { Layout, Nodes } from '../../model/infer.js';
import { memberInput } from '../../model/input.js';
import type { GroupOptions } from '../../model/options.js';
import type { Placed } from '../../model/plan.js';
import { sectionTable } from '../../renderer/features/long-forms.js';

/** Options of `section`. */
interface SectionOptions extends GroupOptions {
  /**
   * Starts open.
   * @default false
   */
  open?: boolean;
}

interface SectionNode extends CaptionedNode {
  options: SectionOptions;
}

/** A page that comes back from a server has to show what was entered, also in a new row. */
function holdsEdit({ children }: Placed, { scope }: Place): boolean {
  return fieldsIn(children, scope).some(({ state, member, node }) => {
    const start = state.saved.value?.input ?? memberInput(member, undefined);
    return node.type !== 'nested' && memberDiffers(state, member, start);
  });
}

function hasErrors(placed: Placed, place: Place): boolean {
  return countErrors(placed, place) > 0;
}

/** Reaches the element, because the person opens and closes it behind React's back. */
function detailsHolder(): { take(element: Element | null): void; open(): void } {
  let details: Element | null = null;
  return {
    take: (element) => void (details = element),
    open: () => details?.setAttribute('open', ''),
  };
}

function Section({ placed, place: outer }: LayoutProps<SectionNode>): ReactNode {
  const { label, options } = placed.node;
  const place = useMemo(() => varied(outer, options, sectionTable), [outer, options]);
  const id = useId();
  const isInvalid = useSteady(place, hasErrors, placed, place);
  // Only how it starts: from then on the person and the errors open it, and React leaves it alone.
  const [starts] = useState(() => !!options.open || isInvalid || holdsEdit(placed, place));
  const [details] = useState(detailsHolder);
  useCommitEffect(() => void (isInvalid && details.open()), [details, isInvalid]);
  const { theme } = place;
  if (!useWatched(readFilled, placed, place)) return drawUnseen(placed.children, place);
  const own = {
    ref: details.take,
    open: starts || place.plaintext,
    'aria-labelledby': `${id}_label`,
    'aria-describedby': options.description ? id : undefined,
  };
  const text = translated(label, place);
  return (
    <Slot
      of={theme.slot('section')}
      tag="details"
      suppressHydrationWarning
      {...mergeProps(own, boxProps(options))}
    >
      <Slot of={theme.slot('sectionLabel')} tag="summary" id={`${id}_label`}>
        {text}
      </Slot>
      <Slot of={theme.slot('sectionBody')}>
        {drawGroupContent(options, placed.children, place, id)}
      </Slot>
    </Slot>
  );
}

/** A group that folds away. It starts closed, opens for an error, and needs no JavaScript. */
export function section<const List extends Nodes>(
  label: Text,
  nodes: List,
  options: SectionOptions = {},
): Layout<List> {
  const node: SectionNode = {
    type: 'layout',
    kind: 'section',
    label,
    nodes: unseal(nodes),
    options,
    view: Section,
  };
  return seal(node);
}
