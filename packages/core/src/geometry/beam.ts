import { RADIANS } from '../math/angles.js';

/** The operational algorithm's refraction model: a straight beam over an earth 1.21 times the true size. */
const EFFECTIVE_EARTH_RADIUS_M = 1.21 * 6_371_000;

/** The WSR-88D's, between its half-power points. It stands in where a file gives none. */
export const USUAL_BEAM_WIDTH_DEG = 0.95;

/** Height of the beam's center above the antenna: `r·sin(e) + r² / 2R`. */
export function beamRiseM(slantRangeM: number, elevationDeg: number): number {
  return slantRangeM * Math.sin(elevationDeg * RADIANS) + slantRangeM ** 2 / (2 * EFFECTIVE_EARTH_RADIUS_M);
}

/** The slant range at which the beam has risen `riseM` above the antenna. */
export function slantRangeToM(riseM: number, elevationDeg: number): number {
  const sin = Math.sin(elevationDeg * RADIANS);
  return EFFECTIVE_EARTH_RADIUS_M * (Math.sqrt(sin * sin + (2 * riseM) / EFFECTIVE_EARTH_RADIUS_M) - sin);
}

/** Distance along the ground to the point under a gate. */
export function groundRangeM(slantRangeM: number, elevationDeg: number): number {
  const elevation = elevationDeg * RADIANS;
  const up = EFFECTIVE_EARTH_RADIUS_M + slantRangeM * Math.sin(elevation);
  return EFFECTIVE_EARTH_RADIUS_M * Math.atan2(slantRangeM * Math.cos(elevation), up);
}
