import type { ReactNode } from 'react';
import { FormErrorList } from '../drawing/form-errors.js';
import type { Place } from '../drawing/place.js';
import { useWatched } from '../drawing/use-watched.js';
import { isElement } from '../i18n/text.js';
import { useCommitEffect } from '../model/borrowed-react.js';
import type { ErrorPlaces } from '../mounted/error-places.js';
import { usePlace } from './place-context.js';

/** The form errors, where a manual layout puts them. */
export function FormErrors(extra: object): ReactNode {
  const place = usePlace();
  const { places } = place.mounted.reports;
  useCommitEffect(() => places.addList(), [places]);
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

function hasList(places: ErrorPlaces): boolean {
  return places.hasList;
}

/** The form errors above the layout, unless it has a place for them. */
export function DefaultErrors({ place, layout }: { place: Place; layout: ReactNode }): ReactNode {
  const placed = useWatched(hasList, place.mounted.reports.places);
  return !placed && !holdsFormErrors(layout) && <FormErrorList place={place} />;
}
