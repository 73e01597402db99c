import type { ComponentType, ReactNode } from 'react';
import type { MountedForm } from '../mounted/mounted-form.js';

export interface GateProps {
  mounted: MountedForm;
  children: (reactKey?: unknown) => ReactNode;
}

/** What stands before the form of a handle. `useBootstrapForm` brings it, so no other form has to. */
export const gates = new WeakMap<MountedForm, ComponentType<GateProps>>();
