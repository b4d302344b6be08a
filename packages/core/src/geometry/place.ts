import { wrap180 } from '../math/angles.js';

/** A point on the ground. */
export interface Place {
  latitude: number;
  longitude: number;
  name?: string;
  /** The other columns of the list that it came from. GIS files carry them on. */
  attributes?: Record<string, string | number | boolean>;
}

/** Two positions are the same if they agree to about a meter. */
export function placeKey(place: Place | undefined): string {
  return place ? `${place.latitude.toFixed(5)},${wrap180(place.longitude).toFixed(5)}` : '';
}

/** A gym and a clinic at one position are two places. */
export function placeId(place: Place | undefined): string {
  return place?.name ? `${placeKey(place)},${JSON.stringify(place.name).replaceAll(' ', '\\s')}` : placeKey(place);
}
