import { Component } from 'react';
import type { ReactNode } from 'react';

interface KeyReaderProps {
  children: (key: unknown) => ReactNode;
}

/**
 * Tells the `key` of the component that draws it. React hands a key to no component, and a handle
 * outlives the remount that it causes, so this reads it from React's tree. If a later React keeps
 * it elsewhere, the key is unknown, and `useBootstrapForm(definition, { key })` still works.
 */
export class KeyReader extends Component<KeyReaderProps> {
  declare _reactInternals?: { return?: { key?: unknown } };

  override render(): ReactNode {
    return this.props.children(this._reactInternals?.return?.key);
  }
}
