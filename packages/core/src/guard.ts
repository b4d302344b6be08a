import { stormInflowMs } from './center/screen.js';
import { distanceKm, overheadShare, radiiAway, radiusKm } from './center/vortex.js';
import type { Vector } from './math/angles.js';
import { hasWind, type Level } from './profile.js';
import type { Volume } from './volume.js';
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
/** The share of `harmonic`'s own radius that stands beside a far storm. */
const KEPT_SHARE = 0.6;
/** The share of the fitted wind's own radius that counts in the core, and what it gains within `radii` of the center, where no ring sees the rotation. */
const FITTED = { share: 0.8, overhead: 2.5, radii: 0.2 };
/** With the center overhead, the rings and the fitted storm miss the same rotation, so their agreement proves little. */
const OVERHEAD_GAIN = 0.35;
/** The share of the speed by which wide rings blur a storm's low-level jet, and the depth over which that fades. */
const JET = { share: 0.045, depthM: 700 };
/** Just outside the eyewall, its waves and inflow bend the rings by this share of the speed, most of all low down. */
const WAVES = { share: 0.04, aloft: 0.35, depthM: 1500 };
const HIDDEN_CORE_SHARE = 0.9;
/** With this much inflow from all sides, a core is overhead whether or not it could be fitted. */
const HIDDEN_CORE_INFLOW_MS = 6.5;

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

/**
 * `harmonic`'s radius, checked against the fitted storm. The rings' own radius allows for flow that they cannot see; the
 * storm has seen it, so their distance apart takes the place of some of that allowance.
 */
export function radiusWithStormMs(
  storm: FittedStorm,
  riseM: number,
  heightM: number,
  ownMs: number,
  wind: Vector,
): number {
  const estimate = storm.estimateAt(heightM);
  if (!estimate) return ownMs;
  const nearness = 1 / radiiAway(storm.vortex);
  const overhead = Math.max(1 - distanceKm(storm.vortex) / radiusKm(storm.vortex) / FITTED.radii, 0);
  const widening = 1 + OVERHEAD_GAIN * overheadShare(storm.vortex);
  return (
    widening *
    Math.hypot(
      ownMs * (KEPT_SHARE + (1 - KEPT_SHARE) * nearness),
      Math.hypot(wind.eastMs - estimate.wind.eastMs, wind.northMs - estimate.wind.northMs) * nearness,
      (FITTED.share + FITTED.overhead * overhead) * estimate.uncertaintyMs * nearness ** 1.5,
      JET.share * (1 - nearness ** 2) * Math.hypot(wind.eastMs, wind.northMs) * Math.exp(-riseM / JET.depthM),
      WAVES.share *
        nearness ** 1.5 *
        (1 - nearness ** 8) *
        Math.hypot(wind.eastMs, wind.northMs) *
        (WAVES.aloft + Math.exp(-riseM / WAVES.depthM)),
    )
  );
}

/** Inflow from all sides with no storm found may still be a core overhead, whose rotation no beam sees. */
export function radiusWithoutStormMs(volume: Volume, ownMs: number): number {
  return Math.hypot(ownMs, HIDDEN_CORE_SHARE * stormInflowMs(volume));
}

export function hidesCore(volume: Volume): boolean {
  return stormInflowMs(volume) >= HIDDEN_CORE_INFLOW_MS;
}
