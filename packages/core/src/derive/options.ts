import { resolveHeights } from '../analysis/heights.js';
import type { Method } from '../data/profile.js';
import type { Place } from '../geometry/place.js';
import { checkRange, XvadError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';

/** What to draw from the fitted storm. */
export interface FieldOptions {
  /** `vortex` gives a profile at each of these, in place of the radar's own. */
  places?: readonly Place[];
  /** The heights of the wind areas, in meters. They go with the radar's own profile. Default none. */
  areas?: readonly number[];
  /** Keep the radar's own profile beside those of the places. */
  withRadar?: boolean;
}

export function checkPlace({ latitude, longitude, name }: Place): Place {
  if (Math.abs(latitude) > 90 && Math.abs(latitude) <= 360 && Math.abs(longitude) <= 90)
    throw new XvadError(
      'bad-option',
      `${latitude} is no latitude, so latitude and longitude seem to be swapped; write ${longitude},${latitude}`,
    );
  checkRange('a place’s latitude', latitude, -90, 90);
  checkRange('a place’s longitude', longitude, -360, 360);
  return { latitude, longitude, ...(name && { name: String(name) }) };
}

export function checkFieldOptions({ places, areas }: FieldOptions): FieldOptions {
  if (places && places.length > LIMITS.places)
    throw new XvadError('limit-exceeded', `${places.length} places is over the limit of ${LIMITS.places}`);
  return { places: places?.map(checkPlace), areas: areas?.length ? resolveHeights(areas) : areas };
}

/** The methods named, with `vortex` if places or areas need it. With none at all, `xvad`. */
export function methodsFor(named: readonly Method[], { places, areas }: FieldOptions): Method[] {
  if (places?.length || areas?.length) return [...new Set<Method>([...named, 'vortex'])];
  return named.length > 0 ? [...named] : ['xvad'];
}
