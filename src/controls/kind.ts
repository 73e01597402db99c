import type * as controls from './index.js';

/** The name of the function that makes a control. */
export type ControlKind = keyof typeof controls;
