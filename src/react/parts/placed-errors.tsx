import type { ReactNode } from 'react';
import { isElement } from '../../i18n/text.js';
import { valueOf } from '../../validation/signals.js';
import type { Place } from '../../views/place.js';
import { usePlace } from '../place-context.js';
import { useCommitEffect, useWatched } from '../use-watched.js';
import { FormErrorList } from './form-errors.js';

/** The form errors, where a manual layout puts them. */
export function FormErrors(extra: object): ReactNode {
  const place = usePlace();
  const { placedErrors } = place.store;
  useCommitEffect(() => {
    placedErrors.set(placedErrors.value + 1);
    return () => placedErrors.set(placedErrors.value - 1);
  }, [placedErrors]);
  return <FormErrorList place={place} extra={extra} />;
}

/** No effect runs on the server, so there the elements are all that can tell. */
function holdsFormErrors(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(holdsFormErrors);
  if (!isElement(node)) return false;
  return (
    node.type === FormErrors ||
    (typeof node.type !== 'function' && holdsFormErrors(node.props.children))
  );
}

/** The form errors above the layout, unless it has a place for them. */
export function DefaultErrors({ place, layout }: { place: Place; layout: ReactNode }): ReactNode {
  const placed = useWatched(valueOf<number>, place.store.placedErrors);
  return !placed && !holdsFormErrors(layout) && <FormErrorList place={place} />;
}
