import { distanceKm, overheadShare, radiusKm, type Vortex } from '../center/vortex.js';
import { tidy } from '../level.js';
import { toWind } from '../math/angles.js';
import { clamp } from '../math/statistics.js';
import type { Level } from '../profile.js';
import type { FittedStorm } from './fitted-storm.js';
import { MAX_FOLD_RISK } from './solve.js';

/** A wind is given if its uncertainty is within either: the wind changes quickly with distance in an eyewall. */
const MAX_UNCERTAINTY = { ms: 6, share: 0.15 };
/** Above this, a leaning center can be anywhere over the radar, so a wind that cannot be told from calm is not given. */
const CALM_TOP_M = 6500;
/** With no echo nearer than this, the storm's shape is all that is known of the radar's wind. */
const MAX_NEAREST_KM = 60;
/** The fit's own radius is too small with the center overhead, and too large in the rest of the eye. */
const STATED = { overhead: 0.45, eye: -0.15 };

function statedShare(vortex: Vortex): number {
  const inEye = clamp(4 * (1 - distanceKm(vortex) / radiusKm(vortex)), 0, 1);
  return 1 + STATED.overhead * overheadShare(vortex) + STATED.eye * inEye;
}

/** The wind over the radar, by the fitted storm. */
export function vortexLevel(heightM: number, storm: FittedStorm): Level {
  if (storm.isInDryEye(heightM)) return { heightM, status: 'ND', reason: 'in-eye' };
  const estimate = storm.estimateAt(heightM);
  if (!estimate || estimate.nearestKm > MAX_NEAREST_KM) return { heightM, status: 'ND', reason: 'too-few-points' };
  const { uncertaintyMs, rmsMs, ringCount, foldRisk } = estimate;
  const wind = toWind(estimate.wind);
  const details = { rmsMs, ringCount };
  if (!(foldRisk <= MAX_FOLD_RISK)) return tidy({ heightM, status: 'BD', reason: 'unsure-unfolding', ...details });
  const statedMs = uncertaintyMs * statedShare(storm.vortex);
  const isUnsureCalm = heightM > CALM_TOP_M && statedMs > wind.speedMs;
  if (isUnsureCalm || !(uncertaintyMs <= Math.max(MAX_UNCERTAINTY.ms, MAX_UNCERTAINTY.share * wind.speedMs)))
    return tidy({ heightM, status: 'BD', reason: 'too-uncertain', ...details });
  return tidy({ heightM, status: 'ok', ...wind, uncertaintyMs: statedMs, ...details });
}
