import { bearing, destination, distance } from '@turf/turf';
import { wrap180, wrap360 } from '@xvad/core/internal';

export interface Place {
  latitude: number;
  longitude: number;
}

export interface Course {
  distanceM: number;
  bearingDeg: number;
}

/** The great circle from one place to another. */
export function courseTo(from: Place, to: Place): Course {
  const ends = [
    [from.longitude, from.latitude],
    [to.longitude, to.latitude],
  ];
  return { distanceM: distance(ends[0], ends[1], { units: 'meters' }), bearingDeg: wrap360(bearing(ends[0], ends[1])) };
}

export function travel(from: Place, { distanceM, bearingDeg }: Course): Place {
  const [longitude, latitude] = destination([from.longitude, from.latitude], distanceM, bearingDeg, { units: 'meters' })
    .geometry.coordinates;
  return { latitude, longitude: wrap180(longitude) };
}
