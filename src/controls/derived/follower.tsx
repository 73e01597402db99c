/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import type { DrawnControl } from '../../drawing/control.js';
import { h } from '../../drawing/jsx.js';
import type { PartProps } from '../../drawing/place.js';
import { useIsStatic } from '../../drawing/use-watched.js';
import type { ControlField } from '../../engine/field.js';
import { Computed, watch } from '../../engine/signals.js';
import { useCommitEffect } from '../../model/borrowed-react.js';
import { DERIVED, postedName } from '../../model/posting.js';
import { postedValues } from '../../mounted/form-data.js';

/** Writes a followed value into the uncontrolled input. */
function Follower({ field, place }: PartProps<ControlField>): ReactNode {
  const { mounted, locale, nameStyle } = place;
  useCommitEffect(() => {
    const paint = (): void =>
      mounted.inputs.of(field.state).forEach((binding) => mounted.inputs.paint(binding));
    return watch(new Computed(() => field.derivedInput), paint);
  }, [mounted, field]);

  // Without JavaScript nothing follows, so the server has to know that the text is not the person's.
  if (!useIsStatic() || !field.derivedInput) return null;
  const name = postedName(field.scope.qualify(DERIVED + field.node.name), nameStyle);
  return (
    <input
      type="hidden"
      name={name}
      value={JSON.stringify(postedValues(field, locale).filter(Boolean))}
    />
  );
}

export function drawFollower({ field, place }: DrawnControl): ReactNode {
  return <Follower field={field} place={place} />;
}
