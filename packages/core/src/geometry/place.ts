import { wrap180 } from '../math/angles.js';

/** A point on the ground. */
export interface Place {
  latitude: number;
  longitude: number;
  name?: string;
  /** The other columns of the list that it came from. GIS files carry them on. */
  attributes?: Record<string, string | number | boolean>;
}

/** Two places are the same if they agree to about a meter. A name is only a label. */
export function placeKey(place: Place | undefined): string {
  return place ? `${place.latitude.toFixed(5)},${wrap180(place.longitude).toFixed(5)}` : '';
}
