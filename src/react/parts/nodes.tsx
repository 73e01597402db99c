import { Fragment } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { NamedNode } from '../../model/nodes.js';
import { isMember } from '../../model/plan.js';
import type { Placed } from '../../model/plan.js';
import type { Field } from '../../validation/field.js';
import type { ContainerProps, NodeProps, Place, RowLayout } from '../../views/place.js';
import { Mirror } from '../widgets/mirror.js';
import { Button } from './button.js';
import { ControlPair } from './pair.js';

/** A control, button, `nested` or `repeat`. */
export function drawField(
  field: Field,
  place: Place,
  extra?: object,
  key?: string,
  layout?: RowLayout,
): ReactNode {
  const { node } = field;
  const props = { field: field as never, place, extra };
  if (node.type === 'button') {
    return <Button key={key} {...props} look={place.inButtonLine ? 'bare' : 'pair'} />;
  }
  if (node.type !== 'control') {
    const View = node.view as ComponentType<ContainerProps>;
    return <View key={key} {...props} layout={layout} />;
  }
  if (node.kind !== 'hidden') return <ControlPair key={key} {...props} />;
  return !place.theme.settings.groupHidden && <Mirror key={key} {...props} />;
}

export function drawNodes(list: readonly Placed[], place: Place): ReactNode[] {
  return list.map((placed) => {
    const { node, key } = placed;
    if (isMember(placed)) {
      const field = place.scope.field(placed);
      return !place.except?.includes(field.path) && drawField(field, place, undefined, key);
    }
    if (place.hiddenOnly && node.type !== 'when') {
      return <Fragment key={key}>{drawNodes(placed.children, place)}</Fragment>;
    }
    const View = (node as Exclude<typeof node, NamedNode>).view as ComponentType<NodeProps>;
    return <View key={key} placed={placed} place={place} />;
  });
}
