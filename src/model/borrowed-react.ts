import type * as React from 'react';

// A node carries its view, and a definition has to load on a server without React. So views import
// React from here, and a form lends it before it draws. Nothing may use it while a module loads.

/** The types of React 18.2 do not declare these functions. */
type Jsx = (type: React.ElementType, props: unknown, key?: React.Key) => React.ReactElement;

export let createElement: typeof React.createElement;
export let Fragment: typeof React.Fragment;
export let jsx: Jsx;
export let jsxs: Jsx;
export let memo: typeof React.memo;
export let reactVersion: string;
export let useEffect: typeof React.useEffect;
/** A layout effect, except on the server, where React 18 warns about those. */
export let useCommitEffect: typeof React.useEffect;
export let useId: typeof React.useId;
export let useMemo: typeof React.useMemo;
export let useState: typeof React.useState;
export let useSyncExternalStore: typeof React.useSyncExternalStore;

export interface LentReact {
  react: typeof React;
  runtime: { jsx: Jsx; jsxs: Jsx };
}

export function lendReact({ react, runtime }: LentReact): void {
  ({ jsx, jsxs } = runtime);
  ({ createElement, Fragment, memo, version: reactVersion } = react);
  ({ useEffect, useId, useMemo, useState, useSyncExternalStore } = react);
  useCommitEffect = typeof document === 'undefined' ? useEffect : react.useLayoutEffect;
}
