import { distanceKm, radiiAway, radiusKm } from './center/vortex.js';
import type { Vector } from './math/angles.js';
import { hasWind, type Level } from './profile.js';
import type { FittedStorm } from './vortex/fitted-storm.js';

/*
 * A radar sees only the flow along its beams. On a ring that goes round a storm's center the wind blows along the ring,
 * and what is left is a small, clean sine that reads a fraction of the truth. No one ring can show that; the storm can.
 */

/** A ring must stay within this share of the distance to the center. */
const MAX_SHARE_OF_DISTANCE = 0.9;
/** The center is less sure aloft, so it counts only where it leans toward the radar by more than this. */
const LEAN_ALLOWANCE = 1.2;
/** `harmonic`'s series holds out to this share of the distance to the eyewall, whose peak is rounded over `PEAK_RADII`. */
const SERIES_SHARE = 0.7;
const PEAK_RADII = 0.5;
/** A wind this far below the fitted storm's, in both ways, comes from a ring that reaches past the strong winds. */
const MAX_SHORTFALL = { ms: 3, share: 0.1 };
/** The share of `harmonic`'s distance from the fitted wind that is its own error. */
const OWN_SHARE = 0.8;

/** The widest ring, in meters along the ground, that leaves the center outside. */
export function ringLimitM(storm: FittedStorm, heightM: number): number {
  return (
    1000 *
    MAX_SHARE_OF_DISTANCE *
    Math.min(distanceKm(storm.vortex), LEAN_ALLOWANCE * distanceKm(storm.vortexAt(heightM)))
  );
}

/** The widest ring for which `harmonic`'s series in the radius holds. */
export function seriesLimitM(storm: FittedStorm, heightM: number): number {
  const vortex = storm.vortexAt(heightM);
  return (
    1000 * SERIES_SHARE * Math.hypot(Math.max(distanceKm(vortex) - radiusKm(vortex), 0), PEAK_RADII * radiusKm(vortex))
  );
}

export function readsLow(level: Level, storm: FittedStorm): boolean {
  const estimate = hasWind(level) && storm.estimateAt(level.heightM);
  if (!estimate) return false;
  // Where the fit is unsure, the true wind may be above it.
  const speedMs = Math.hypot(estimate.wind.eastMs, estimate.wind.northMs) + estimate.uncertaintyMs / 3;
  return speedMs - level.speedMs > Math.max(MAX_SHORTFALL.ms, MAX_SHORTFALL.share * speedMs);
}

/** What a near storm adds to `harmonic`'s uncertainty: its distance from the fitted storm's wind, and in the core, that one's own. */
export function stormDoubtMs(heightM: number, { eastMs, northMs }: Vector, storm: FittedStorm): number {
  const estimate = storm.estimateAt(heightM);
  if (!estimate) return 0;
  const apartMs = Math.hypot(eastMs - estimate.wind.eastMs, northMs - estimate.wind.northMs);
  return Math.hypot(OWN_SHARE * apartMs, estimate.uncertaintyMs / radiiAway(storm.vortex) ** 1.5);
}
