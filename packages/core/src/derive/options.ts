import { resolveHeights } from '../analysis/heights.js';
import type { Method } from '../data/profile.js';
import type { Place } from '../geometry/place.js';
import { checkRange, XvadError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';

export const OUTLOOK_STEP_S = 600;
const MAX_OUTLOOK_S = 7200;

/** What to draw from the fitted storm. */
export interface FieldOptions {
  /** `vortex` gives a profile at each of these, in place of the radar's own. */
  places?: readonly Place[];
  /** The heights of the wind areas, in meters. They go with the radar's own profile. Default none. */
  areas?: readonly number[];
  /** Carry the storm this many seconds forward, up to two hours. Each `vortex` profile then has an `outlook`. Default none. */
  outlookS?: number;
  /** The heights, in meters, at which to give the strongest wind so far, as the result's `swaths`. Default none. */
  swath?: readonly number[];
  /** Keep the radar's own profile beside those of the places. */
  withRadar?: boolean;
}

function plain(attributes: object): Place['attributes'] {
  const isPlain = (value: unknown): boolean => /string|boolean/.test(typeof value) || Number.isFinite(value);
  return Object.fromEntries(
    Object.entries(attributes).flatMap(([name, value]) =>
      value === null || value === undefined ? [] : [[name, isPlain(value) ? value : JSON.stringify(value)]],
    ),
  );
}

export function checkPlace({ latitude, longitude, name, attributes }: Place): Place {
  if (Math.abs(latitude) > 90 && Math.abs(latitude) <= 360 && Math.abs(longitude) <= 90)
    throw new XvadError(
      'bad-option',
      `${latitude} is no latitude, so latitude and longitude seem to be swapped; write ${longitude},${latitude}`,
    );
  checkRange('a place’s latitude', latitude, -90, 90);
  checkRange('a place’s longitude', longitude, -360, 360);
  return {
    latitude,
    longitude,
    ...(name && { name: String(name) }),
    ...(attributes && { attributes: plain(attributes) }),
  };
}

export function checkFieldOptions({ places, areas, outlookS, swath }: FieldOptions): FieldOptions {
  if (places && places.length > LIMITS.places)
    throw new XvadError('limit-exceeded', `${places.length} places is over the limit of ${LIMITS.places}`);
  if (outlookS && !(outlookS >= OUTLOOK_STEP_S && outlookS <= MAX_OUTLOOK_S))
    throw new XvadError('bad-option', `an outlook must be from 10 minutes to 2 hours`);
  const checked = (heightsM?: readonly number[]): typeof areas =>
    heightsM?.length ? resolveHeights(heightsM) : heightsM;
  return { places: places?.map(checkPlace), areas: checked(areas), outlookS, swath: checked(swath) };
}

/** The methods named, with `vortex` if anything is to be drawn from the storm. With none at all, `xvad`. */
export function methodsFor(named: readonly Method[], { places, areas, outlookS, swath }: FieldOptions): Method[] {
  if (places?.length || areas?.length || outlookS || swath?.length) return [...new Set<Method>([...named, 'vortex'])];
  return named.length > 0 ? [...named] : ['xvad'];
}
