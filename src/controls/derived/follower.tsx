/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h } from '../../drawing/jsx.js';
import type { PartProps } from '../../drawing/place.js';
import { useIsStatic } from '../../drawing/use-watched.js';
import { hasEagerIssue } from '../../engine/eager.js';
import type { ControlField } from '../../engine/field.js';
import { Computed, watch } from '../../engine/signals.js';
import { useCommitEffect } from '../../model/borrowed-react.js';
import { DERIVED, postedName } from '../../model/posting.js';
import { postedValues } from '../../mounted/form-data.js';
import type { MountedForm } from '../../mounted/mounted-form.js';

/** Does for a value that has followed what an edit does for a typed one. */
function follow({ inputs, editor, page }: MountedForm, field: ControlField): () => void {
  const { state } = field;
  const current = new Computed(() => ({ input: field.derivedInput, errors: state.external.get() }));
  let latest = current.get();
  return watch(current, (now) => {
    const before = latest;
    latest = now;
    if (now.input === before.input) return;
    for (const binding of inputs.of(state)) inputs.paint(binding);
    // Errors that arrive along with a value are about that value.
    if (now.errors === before.errors) state.external.set(undefined);
    const { source, name } = editor.cause;
    const isEdit = source === 'user' && name !== undefined;
    if (isEdit && (page.host.validateOn === 'change' || hasEagerIssue(field)))
      state.checked.set(true);
  });
}

function Follower({ field, place }: PartProps<ControlField>): ReactNode {
  const { mounted, locale, nameStyle } = place;
  useCommitEffect(() => follow(mounted, field), [mounted, field]);

  // Without JavaScript nothing follows, so the server has to know that the text is not the person's.
  if (!useIsStatic() || !field.derivedInput || field.node.derivation?.always) return null;
  const name = postedName(field.scope.qualify(DERIVED + field.node.name), nameStyle);
  const shown = postedValues(field, locale).filter(Boolean).sort();
  return <input type="hidden" name={name} value={JSON.stringify(shown)} />;
}

export function drawFollower({ field, place }: PartProps<ControlField>): ReactNode {
  return <Follower field={field} place={place} />;
}
