/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { ControlView, DrawnControl } from '../../drawing/control.js';
import { h, Slot } from '../../drawing/jsx.js';
import { drawTextInput } from '../../drawing/text-input.js';
import { useIsStatic, useWatched } from '../../drawing/use-watched.js';
import type { NodeState } from '../../engine/node-state.js';
import { perState } from '../../engine/per-state.js';
import { Computed, Signal, watch } from '../../engine/signals.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn } from '../../i18n/text.js';
import { useCommitEffect } from '../../model/borrowed-react.js';
import { AUTOSAVE } from '../../mounted/activity.js';
import { revealTable } from '../../renderer/features/field-extras.js';

/** A spelling checker may send the text away, and a keyboard would correct it. */
const AS_TYPED = { spellCheck: false, autoCapitalize: 'none', autoCorrect: 'off' };

const revealOf = /* @__PURE__ */ perState(() => new Signal(false));

function isRevealed(state: NodeState): boolean {
  return revealOf({ state }).get();
}

function Password({ control, extra }: { control: DrawnControl; extra?: object }): ReactNode {
  const { state } = control.field;
  const { activity } = control.place.mounted;
  const { disabled } = control.display;
  useCommitEffect(() => {
    const hide = (): void => revealOf({ state }).set(false);
    const stops = [
      hide,
      // A password manager offers to keep only what is masked when the form is sent.
      watch(new Computed(() => activity.busyWith), (task) => {
        if (task !== undefined && task !== AUTOSAVE) hide();
      }),
      // A reset, or another record. What an autosave has stored is still being typed.
      watch(new Computed(() => state.saved.get()), () => {
        const { typedIn, value } = state.input.value;
        if (!typedIn || !value) hide();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [activity, state, disabled]);
  const type = useWatched(isRevealed, state) ? 'text' : 'password';
  return drawTextInput(control, extra, { ...AS_TYPED, type });
}

function RevealButton({ field: { state }, place, display, id }: DrawnControl): ReactNode {
  const { theme, locale } = place;
  const shown = useWatched(isRevealed, state);
  const isStatic = useIsStatic();
  return (
    <Slot
      of={theme.slot('revealButton')}
      tag="button"
      type="button"
      aria-label={builtIn(shown ? phrases.hidePassword : phrases.showPassword, locale)}
      aria-controls={id}
      disabled={display.disabled || isStatic}
      onClick={() => revealOf({ state }).set(!shown)}
    >
      {builtIn(shown ? phrases.hide : phrases.show, locale)}
    </Slot>
  );
}

/** A password with a button that shows it. */
export const revealView: ControlView = {
  slot: 'textInput',
  table: revealTable,
  drawInput: (control, extra) => <Password control={control} extra={extra} />,
  drawAddons: (control) => ({ after: <RevealButton {...control} /> }),
};
