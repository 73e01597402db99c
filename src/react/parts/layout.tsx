import { Fragment, useId, useMemo } from 'react';
import type { ReactNode } from 'react';
import { translated } from '../../i18n/text.js';
import type { GroupNode } from '../../model/nodes.js';
import { isMember } from '../../model/plan.js';
import type { Placed } from '../../model/plan.js';
import { cellClasses } from '../../renderer/grid.js';
import type { Field } from '../../validation/field.js';
import { branchOf, hasContent, scopeInside } from '../../validation/steps.js';
import { varied } from '../../views/place.js';
import type { Place } from '../../views/place.js';
import { boxProps, mergeProps } from '../../views/props.js';
import { useWatched } from '../use-watched.js';
import { Mirror } from '../widgets/mirror.js';
import { Button, drawButtonPair } from './button.js';
import { draw } from './draw.js';
import { ControlPair } from './pair.js';
import { Repeat } from './repeat.js';
import { Steps } from './steps.js';

export interface NodeProps {
  placed: Placed;
  place: Place;
}

function readBranch(placed: Placed, { scope }: Place): Placed[] {
  return branchOf(placed, scope);
}

function When({ placed, place }: NodeProps): ReactNode {
  return drawNodes(useWatched(readBranch, placed, place), place);
}

function readFilled({ children }: Placed, { scope, except }: Place): boolean {
  return hasContent(children, scope, except);
}

/** The description and the fields of a group or a step. */
export function drawGroupContent({ node, children }: Placed, place: Place, id: string): ReactNode {
  const { theme } = place;
  const description = translated((node as GroupNode).options.description, place);
  return (
    <>
      {description && draw(theme.slot('groupDescription'), { id }, description)}
      {draw(theme.slot('groupBody'), undefined, drawNodes(children, place))}
    </>
  );
}

function Group({ placed, place: outer }: NodeProps): ReactNode {
  const { label, options } = placed.node as GroupNode;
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

export function drawButtonLine(place: Place, ...buttons: ReactNode[]): ReactNode {
  return draw(place.theme.slot('buttons'), undefined, ...buttons);
}

/** A control, button, `nested` or `repeat`. */
export function drawField(field: Field, place: Place, extra?: object, key?: string): ReactNode {
  const { node, member } = field;
  const props = { field: field as never, place, extra };
  if (node.type === 'repeat') return <Repeat key={key} {...props} />;
  if (node.type === 'button') {
    return <Button key={key} {...props} look={place.inButtonLine ? 'bare' : 'pair'} />;
  }
  if (node.type === 'nested') {
    const scope = scopeInside(member, field.scope);
    return <Fragment key={key}>{drawNodes(member.children, { ...place, scope })}</Fragment>;
  }
  if (node.kind !== 'hidden') return <ControlPair key={key} {...props} />;
  return !place.theme.settings.groupHidden && <Mirror key={key} {...props} />;
}

function drawBlock(placed: Placed, place: Place): ReactNode {
  const { node, children } = placed;
  if (place.hiddenOnly && node.type !== 'when') return drawNodes(children, place);
  switch (node.type) {
    case 'when':
      return <When placed={placed} place={place} />;
    case 'steps':
      return <Steps placed={placed} place={place} />;
    case 'content':
      return draw(place.theme.slot('content'), undefined, translated(node.content, place));
    case 'buttons': {
      const buttons = drawNodes(children, { ...place, inButtonLine: true });
      if (place.inButtonLine || place.plaintext) return buttons;
      const offset = !children.some(
        (it) => it.node.type === 'button' && it.node.options.offset === false,
      );
      return drawButtonPair(place, offset, drawButtonLine(place, buttons));
    }
    case 'row': {
      const inside = { ...varied(place, node.options), breakpoint: node.options.breakpoint };
      return draw(
        inside.theme.slot('gridRow'),
        boxProps(node.options),
        drawNodes(children, inside),
      );
    }
    case 'cell': {
      const { theme, breakpoint = theme.settings.breakpoint } = place;
      const className = cellClasses(node.width, breakpoint, theme.settings.version).join(' ');
      const props = mergeProps({ className }, boxProps(node.options));
      return draw(theme.slot('gridCell'), props, drawNodes(children, varied(place, node.options)));
    }
    default:
      return <Group placed={placed} place={place} />;
  }
}

export function drawNodes(list: readonly Placed[], place: Place): ReactNode[] {
  return list.map((placed) => {
    if (!isMember(placed)) return <Fragment key={placed.key}>{drawBlock(placed, place)}</Fragment>;
    const field = place.scope.field(placed);
    return !place.except?.includes(field.path) && drawField(field, place, undefined, placed.key);
  });
}
