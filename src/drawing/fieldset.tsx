/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { hasContent } from '../engine/visible-nodes.js';
import { translated } from '../i18n/text.js';
import type { Text } from '../i18n/text.js';
import { Fragment, useId, useMemo } from '../model/borrowed-react.js';
import type { LayoutNode } from '../model/nodes.js';
import type { GroupOptions } from '../model/options.js';
import type { Placed } from '../model/plan.js';
import { h, Slot } from './jsx.js';
import { drawNodes } from './nodes.js';
import { varied } from './place.js';
import type { LayoutProps, Place } from './place.js';
import { boxProps, mergeProps } from './props.js';
import { useWatched } from './use-watched.js';

/** The description and the fields of a group, or of any other part that has a caption. */
export function drawGroupContent(
  { description }: GroupOptions,
  children: readonly Placed[],
  place: Place,
  descriptionId: string,
): ReactNode {
  const { theme } = place;
  const text = translated(description, place);
  return (
    <Fragment>
      {text && (
        <Slot of={theme.slot('groupDescription')} id={descriptionId}>
          {text}
        </Slot>
      )}
      <Slot of={theme.slot('groupBody')}>{drawNodes(children, place)}</Slot>
    </Fragment>
  );
}

/** A node that holds others under a caption. */
export interface CaptionedNode extends LayoutNode {
  label: Text;
  options: GroupOptions;
}

/** Of a part with nothing to see, only the hidden inputs are drawn. */
export function drawUnseen(children: readonly Placed[], place: Place): ReactNode {
  return !place.theme.settings.groupHidden && drawNodes(children, { ...place, hiddenOnly: true });
}

export function readFilled({ children }: Placed, { scope, except }: Place): boolean {
  return hasContent(children, scope, except);
}

/** A fieldset with a legend. */
export function Fieldset({ placed, place: outer }: LayoutProps<CaptionedNode>): ReactNode {
  const { label, options } = placed.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  const { theme } = place;
  if (!useWatched(readFilled, placed, place)) return drawUnseen(placed.children, place);
  const props = mergeProps(
    { 'aria-describedby': options.description ? id : undefined },
    boxProps(options),
  );
  return (
    <Slot of={theme.slot('group')} {...props}>
      {label != null && <Slot of={theme.slot('groupLabel')}>{translated(label, place)}</Slot>}
      {drawGroupContent(options, placed.children, place, id)}
    </Slot>
  );
}
