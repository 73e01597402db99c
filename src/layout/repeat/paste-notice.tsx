/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import type { Place } from '../../drawing/place.js';
import type { NodeState } from '../../engine/node-state.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import type { LeftOut } from './paste.js';
import { rowName } from './row-buttons.js';

/** What a paste has left out. */
export interface Notice {
  leftOut: readonly LeftOut[];
  /** The rows that its numbers stand for. */
  rows: readonly NodeState[];
  /** What was pasted into. */
  origin: HTMLElement;
}

export function drawNotice({ leftOut, origin }: Notice, place: Place, hide: () => void): ReactNode {
  const { theme, locale } = place;
  const lines = leftOut.map(([row, texts]) => `${rowName(place, row)}: ${texts.join(' | ')}`);
  function onClick(): void {
    origin.focus();
    hide();
  }
  return (
    <Slot of={theme.slot('pasteNotice')}>
      <Slot of={theme.slot('pasteNoticeText')} role="alert">
        {[builtIn(phrases.notPasted, locale), ...lines].join('\n')}
      </Slot>
      <Slot of={theme.slot('pasteNoticeButton')} tag="button" type="button" onClick={onClick}>
        {builtIn(phrases.hide, locale)}
      </Slot>
    </Slot>
  );
}
