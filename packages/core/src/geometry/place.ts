import { RADIANS, wrap180 } from '../math/angles.js';

/** A point on the ground. */
export interface Place {
  latitude: number;
  longitude: number;
  name?: string;
}

/** A place as a radar sees it: km east and north, in the plane where its ranges and azimuths are true. */
export interface Offset {
  x: number;
  y: number;
  /** Added to a direction in that plane, this gives it from the place's own north. */
  turnDeg: number;
}

const EQUATOR_KM = 6378.137;
const ECCENTRICITY_SQUARED = 0.00669438;

/** Km in a degree of longitude and of latitude, on WGS 84. */
export function degreeKm(latitude: number): [number, number] {
  const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude * RADIANS) ** 2;
  const acrossKm = (EQUATOR_KM * RADIANS) / Math.sqrt(squash);
  return [acrossKm * Math.cos(latitude * RADIANS), (acrossKm * (1 - ECCENTRICITY_SQUARED)) / squash];
}

/** Gauss's mid-latitude formulas. Within a radar's range they agree with the geodesic to 50 m. */
export function offsetOf(radar: Place, place: Place): Offset {
  const middle = (radar.latitude + place.latitude) / 2;
  const [eastKm, northKm] = degreeKm(middle);
  const eastDeg = wrap180(place.longitude - radar.longitude);
  const turnDeg = eastDeg * Math.sin(middle * RADIANS);
  const [east, north] = [eastDeg * eastKm, (place.latitude - radar.latitude) * northKm];
  const [sin, cos] = [Math.sin((turnDeg / 2) * RADIANS), Math.cos((turnDeg / 2) * RADIANS)];
  return { x: east * cos - north * sin, y: north * cos + east * sin, turnDeg };
}

export function placeAt(radar: Place, x: number, y: number): Place {
  let { latitude, longitude } = radar;
  for (let step = 0; step < 5; step++) {
    const reached = offsetOf(radar, { latitude, longitude });
    const [eastKm, northKm] = degreeKm(latitude);
    longitude += (x - reached.x) / eastKm;
    latitude += (y - reached.y) / northKm;
  }
  return { latitude, longitude: wrap180(longitude) };
}

/** Two places are the same if they agree to about a meter. A name is only a label. */
export function placeKey(place: Place | undefined): string {
  return place ? `${place.latitude.toFixed(5)},${wrap180(place.longitude).toFixed(5)}` : '';
}
