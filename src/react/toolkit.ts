import { createElement, Fragment, memo, useId, useMemo } from 'react';
import type { Toolkit } from '../views/toolkit.js';
import { drawButtonPair } from './parts/button.js';
import { decorate, draw, drawAs } from './parts/draw.js';
import { drawDescription, drawFeedback } from './parts/feedback.js';
import { useFieldState } from './parts/field-state.js';
import { drawLabel } from './parts/label.js';
import { drawNodes } from './parts/nodes.js';
import { drawPair } from './parts/pair.js';
import { useWatched } from './use-watched.js';
import { finishInput } from './widgets/input.js';
import { NativeInput } from './widgets/native-input.js';

export const toolkit: Toolkit = {
  createElement,
  Fragment,
  memo,
  useId,
  useMemo,
  useWatched,
  useFieldState,
  draw,
  drawAs,
  decorate,
  drawNodes,
  drawLabel,
  drawFeedback,
  drawDescription,
  drawPair,
  drawButtonPair,
  finishInput,
  NativeInput,
};
