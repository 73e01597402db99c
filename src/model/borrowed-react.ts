import type * as React from 'react';
import type * as Runtime from 'react/jsx-runtime';

// A node carries its view, and a definition has to load on a server without React. So views import
// React from here, and a form lends it before it draws. Nothing may use it while a module loads.

export let createElement: typeof React.createElement;
export let Fragment: typeof React.Fragment;
export let jsx: typeof Runtime.jsx;
export let jsxs: typeof Runtime.jsxs;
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
  runtime: typeof Runtime;
}

export function lendReact({ react, runtime }: LentReact): void {
  ({ jsx, jsxs } = runtime);
  ({ createElement, Fragment, memo, version: reactVersion } = react);
  ({ useEffect, useId, useMemo, useState, useSyncExternalStore } = react);
  useCommitEffect = typeof document === 'undefined' ? useEffect : react.useLayoutEffect;
}
