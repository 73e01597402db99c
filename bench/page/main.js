// What a page holds before any form library loads: the clock, React, and the steps.
import { drawn } from './clock.js';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as jsxRuntime from 'react/jsx-runtime';
import { orderSteps } from './order-steps.js';
import { scalingSteps } from './scaling-steps.js';
import { textSteps } from './text-steps.js';

window.loadedReact = { react, 'react-dom': reactDom, 'react/jsx-runtime': jsxRuntime };
window.drawn = drawn;

/**
 * A step does its untimed setup, then returns `run`, which resolves to the script time, and
 * `check`, which throws unless the page shows that it happened.
 */
window.steps = { ...textSteps, ...orderSteps, ...scalingSteps };
