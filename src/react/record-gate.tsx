import { Component } from 'react';
import type { ReactNode } from 'react';
import { useCommitEffect } from '../model/borrowed-react.js';
import { isEngaged } from '../mounted/engaged.js';
import type { GateProps } from './gates.js';
import { TransitionProbe } from './transition-probe.js';

function Abandon({ mounted: { activity } }: Pick<GateProps, 'mounted'>): null {
  useCommitEffect(() => activity.abandon(), [activity]);
  return null;
}

/**
 * Tells the `key` of the component that draws it. React hands a key to no component, and a handle
 * outlives the remount that it causes, so this reads it from React's tree. If a later React keeps
 * it elsewhere, the key is unknown, and `useBootstrapForm(definition, { key })` still works.
 */
export class RecordGate extends Component<GateProps> {
  declare _reactInternals?: { return?: { key?: unknown } };

  override render(): ReactNode {
    const { mounted, children } = this.props;
    const key = this._reactInternals?.return?.key;
    // Work on the record before keeps this form, and the next record gets one of its own.
    const isTaken =
      mounted.activity.isOutdated || (mounted.isShownAsOtherThan(key) && isEngaged(mounted));
    if (isTaken) return <Abandon mounted={mounted} />;
    return (
      <>
        <TransitionProbe mounted={mounted} />
        {children(key)}
      </>
    );
  }
}
