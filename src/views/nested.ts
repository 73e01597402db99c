import type { ReactNode } from 'react';
import { scopeInside } from '../validation/steps.js';
import type { ContainerProps } from './place.js';

export function Nested({ field: { member, scope }, place }: ContainerProps): ReactNode {
  return place.ui.drawNodes(member.children, { ...place, scope: scopeInside(member, scope) });
}
