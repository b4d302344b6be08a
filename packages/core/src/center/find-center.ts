import { tidy } from '../level.js';
import { RADIANS, wrap360 } from '../math/angles.js';
import { leastBy, robustSpread } from '../math/statistics.js';
import type { CenterFix } from '../storm.js';
import type { Volume } from '../volume.js';
import { type Sample, sampleLowLevels } from './samples.js';
import { dopplerMs, fitVortex, missMs, type Vortex, type VortexFit } from './vortex.js';

const MIN_SAMPLES = 300;
const SEARCH_SAMPLES = 500;
const START_DISTANCES_KM = [25, 60, 130];
const START_BEARINGS_DEG = [0, 60, 120, 180, 240, 300];

/** A vortex must leave no more than this share of what uniform winds, ring by ring, leave unexplained, */
const MAX_UNEXPLAINED = 0.6;
/** must blow at tropical-storm force somewhere that the radar sees, */
const MIN_ROTATION_MS = 17;
/** and must be wider than a thunderstorm's. */
const MIN_RADIUS_KM = 5;
const MAX_MISS_MS = 6;
/** The core ends this many radii of maximum wind from the center. */
const CORE_RADII = 1.5;
/** Samples needed in the eyewall on each side of the line of sight to fix the distance. */
const MIN_FLANK_SAMPLES = 3;

function bestFit(samples: Sample[], spin: number): VortexFit {
  const stride = Math.ceil(samples.length / SEARCH_SAMPLES);
  const few = samples.filter((_, i) => i % stride === 0);
  const starts = START_DISTANCES_KM.flatMap((km) =>
    START_BEARINGS_DEG.map((deg): Vortex => {
      const [x, y] = [km * Math.sin(deg * RADIANS), km * Math.cos(deg * RADIANS)];
      return {
        x,
        y,
        radiusKm: 25,
        decay: 0.5,
        rotationMs: 45 * spin,
        inflowMs: 0,
        eastMs: 0,
        northMs: 0,
        cos1: 0,
        sin1: 0,
        cos2: 0,
        sin2: 0,
      };
    }),
  );
  const rough = starts.map((start) => fitVortex(start, few, false, 20));
  return fitVortex((leastBy(rough, ({ cost }) => cost) ?? rough[0]).vortex, samples, true, 40);
}

function isStorm(vortex: Vortex, samples: Sample[], spin: number): boolean {
  const leftMs = robustSpread(samples.map((sample) => missMs(dopplerMs(vortex, sample), sample, true)));
  const uniformLeftMs = robustSpread(samples.map(({ uniformMissMs }) => uniformMissMs));
  const alone = { ...vortex, inflowMs: 0, eastMs: 0, northMs: 0 };
  const seenMs = samples.reduce((most, sample) => Math.max(most, Math.abs(dopplerMs(alone, sample))), 0);
  const cyclone = vortex.rotationMs * spin > Math.abs(vortex.inflowMs) && vortex.radiusKm >= MIN_RADIUS_KM;
  return cyclone && seenMs >= MIN_ROTATION_MS && leftMs <= Math.min(MAX_UNEXPLAINED * uniformLeftMs, MAX_MISS_MS);
}

/** The distance shows only in the Doppler couplet: the eyewall, to the left and to the right of the center. */
function seesCore({ x, y, radiusKm }: Vortex, samples: Sample[]): boolean {
  const distanceKm = Math.hypot(x, y);
  const core = samples.filter((sample) => Math.hypot(sample.x - x, sample.y - y) < CORE_RADII * radiusKm);
  const across = (sample: Sample): number => (sample.x * y - sample.y * x) / distanceKm;
  return [-1, 1].every(
    (side) =>
      core.filter((sample) => side * across(sample) > radiusKm / 2 && sample.rangeKm > distanceKm).length >=
      MIN_FLANK_SAMPLES,
  );
}

/** Far from the core, a storm's lopsidedness says more than its center does. */
function refineOnCore(vortex: Vortex, samples: Sample[]): VortexFit {
  const weighted = samples.map((sample) => {
    const radii = Math.hypot(sample.x - vortex.x, sample.y - vortex.y) / vortex.radiusKm;
    return { ...sample, weight: 4 / (1 + (radii / CORE_RADII) ** 4) };
  });
  return fitVortex(vortex, weighted, true, 20);
}

/**
 * A tropical cyclone's center from Doppler velocity alone. Gives only the bearing if the radar does not see the core,
 * and nothing if there is no vortex.
 */
export function findCenter(volume: Volume): CenterFix | undefined {
  const samples = sampleLowLevels(volume);
  if (samples.length < MIN_SAMPLES) return undefined;
  const spin = volume.site.latitude < 0 ? -1 : 1;
  const whole = bestFit(samples, spin);
  const { vortex } = whole;
  if (!isStorm(vortex, samples, spin)) return undefined;

  const inSight = seesCore(vortex, samples);
  const fit = inSight ? refineOnCore(vortex, samples) : whole;
  const { x, y, radiusKm } = fit.vortex;
  const covariance = fit.system.covariance();
  const distanceKm = Math.hypot(x, y);
  const bearingDeg = wrap360(Math.atan2(x, y) / RADIANS);
  // The added terms stand for errors in the model's shape, which the fit cannot see.
  if (!inSight) {
    const acrossKm =
      Math.sqrt(covariance[0][0] * y * y - 2 * covariance[0][1] * x * y + covariance[1][1] * x * x) / distanceKm;
    return tidy({
      bearingDeg,
      bearingUncertaintyDeg: Math.min(Math.hypot((1.64 * acrossKm) / distanceKm / RADIANS, 3), 180),
    });
  }
  const errorKm = Math.hypot(1.52 * Math.sqrt(covariance[0][0] + covariance[1][1]), 1);
  const meters = (km: number): number => 100 * Math.round(10 * km);
  return tidy({
    bearingDeg,
    bearingUncertaintyDeg: Math.atan2(errorKm, distanceKm) / RADIANS,
    distanceM: meters(distanceKm),
    centerUncertaintyM: meters(errorKm),
    maxWindRadiusM: meters(radiusKm),
    maxWindRadiusUncertaintyM: meters(Math.hypot(1.64 * Math.sqrt(covariance[2][2]), 0.15 * radiusKm)),
  });
}
