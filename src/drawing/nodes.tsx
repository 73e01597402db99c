/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { isButtonField, isControl } from '../engine/field.js';
import type { Field } from '../engine/field.js';
import { Fragment } from '../model/borrowed-react.js';
import type { LayoutNode, NestedNode, RepeatNode } from '../model/nodes.js';
import { isMember } from '../model/plan.js';
import type { Placed } from '../model/plan.js';
import { Button } from './button.js';
import { h } from './jsx.js';
import { HiddenInput } from './mirror.js';
import { ControlPair } from './pair.js';
import type { Place, RowLayout } from './place.js';

/** A control, button, `nested` or `repeat`. */
export function drawField(
  field: Field,
  place: Place,
  extra?: object,
  key?: string,
  layout?: RowLayout,
): ReactNode {
  if (isButtonField(field)) {
    const look = place.inButtonLine ? 'bare' : 'pair';
    return <Button key={key} field={field} place={place} extra={extra} look={look} />;
  }
  if (!isControl(field)) {
    const View = (field.node as NestedNode | RepeatNode).view;
    return <View key={key} field={field} place={place} extra={extra} layout={layout} />;
  }
  if (!field.node.invisible)
    return <ControlPair key={key} field={field} place={place} extra={extra} />;
  return !place.theme.settings.groupHidden && <HiddenInput key={key} field={field} place={place} />;
}

export function drawNodes(list: readonly Placed[], place: Place): ReactNode[] {
  return list.map((placed) => {
    const { key } = placed;
    if (isMember(placed)) {
      const field = place.scope.field(placed);
      return !place.except?.includes(field.path) && drawField(field, place, undefined, key);
    }
    const layout = placed as Placed<LayoutNode>;
    const { condition, view: View } = layout.node;
    if (place.hiddenOnly && !condition) {
      return <Fragment key={key}>{drawNodes(placed.children, place)}</Fragment>;
    }
    return <View key={key} placed={layout} place={place} />;
  });
}
