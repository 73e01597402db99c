import type { ReactNode } from 'react';
import { translated } from '../i18n/text.js';
import type { ContentNode, GroupNode } from '../model/nodes.js';
import type { Placed } from '../model/plan.js';
import { hasContent } from '../validation/steps.js';
import { varied } from './place.js';
import type { NodeProps, Place } from './place.js';
import { boxProps, mergeProps } from './props.js';

function readFilled({ children }: Placed, { scope, except }: Place): boolean {
  return hasContent(children, scope, except);
}

/** The description and the fields of a group or a step. */
export function drawGroupContent({ node, children }: Placed, place: Place, id: string): ReactNode {
  const { theme } = place;
  const { createElement, Fragment, draw, drawNodes } = place.ui;
  const description = translated((node as GroupNode).options.description, place);
  return createElement(
    Fragment,
    null,
    description && draw(theme.slot('groupDescription'), { id }, description),
    draw(theme.slot('groupBody'), undefined, drawNodes(children, place)),
  );
}

export function Group({ placed, place: outer }: NodeProps): ReactNode {
  const { label, options } = placed.node as GroupNode;
  const { draw, drawNodes, useId, useMemo, useWatched } = outer.ui;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const id = useId();
  const { theme } = place;
  if (!useWatched(readFilled, placed, place)) {
    return (
      !theme.settings.groupHidden && drawNodes(placed.children, { ...place, hiddenOnly: true })
    );
  }
  return draw(
    theme.slot('group'),
    mergeProps({ 'aria-describedby': options.description ? id : undefined }, boxProps(options)),
    label != null && draw(theme.slot('groupLabel'), undefined, translated(label, place)),
    drawGroupContent(placed, place, id),
  );
}

export function Content({ placed, place }: NodeProps): ReactNode {
  const { content } = placed.node as ContentNode;
  return place.ui.draw(place.theme.slot('content'), undefined, translated(content, place));
}
