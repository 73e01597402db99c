import { createContext, useContext } from 'react';
import type { Place } from '../drawing/place.js';

export const PlaceContext = /* @__PURE__ */ createContext<Place | undefined>(undefined);

export function usePlace(): Place {
  const place = useContext(PlaceContext);
  if (!place) throw new Error('The components of formParts() belong inside <BootstrapForm>.');
  return place;
}
