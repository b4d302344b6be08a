import { vectorDifference } from '../support/samples.js';

export const DISTANCES_KM = [55, 75, 100, 140, 200];

/** Low-discrepancy fractions, so that a few cases cover each range evenly. */
function fraction(index, prime) {
  return ((index + 1) * Math.sqrt(prime)) % 1;
}

/**
 * Storm number `index`: a sheared, asymmetric Holland vortex. The harmonic fit assumes no vortex, and the center fit
 * a Rankine one with no shear. The data are aliased, with 1.5 m/s of noise, 2% outliers and clutter.
 */
export function scenario(index, changes = {}) {
  const between = (prime, min, max) => min + (max - min) * fraction(index, prime);
  return {
    seed: index,
    vcp: index % 2 ? 212 : 21,
    maxRangeM: 60_000,
    vortex: 'holland',
    bearingDeg: between(2, 0, 360),
    maxWindMs: between(3, 40, 65),
    maxWindRadiusM: between(5, 15_000, 40_000),
    decay: between(7, 0.5, 0.9),
    motionHeadingDeg: between(11, 0, 360),
    gapBearingDeg: between(13, 0, 360),
    asymmetry: between(17, 0.05, 0.15),
    shearMs: between(19, -10, 10),
    noiseMs: 1.5,
    outlierShare: 0.02,
    clutterShare: 0.1,
    ...changes,
  };
}

/** Scores `[level, true wind]` pairs. */
export function score(pairs) {
  const winds = pairs.filter(([level]) => level.status === 'ok');
  const mean = (measure) => winds.reduce((sum, pair) => sum + measure(...pair), 0) / winds.length;
  return {
    share: winds.length / pairs.length,
    errorMs: Math.sqrt(mean((level, truth) => vectorDifference(level, truth) ** 2)),
    biasMs: mean((level, truth) => level.speedMs - truth.speedMs),
    held: mean((level, truth) => Number(vectorDifference(level, truth) <= level.uncertaintyMs)),
  };
}

export function pairsOf({ trueWind }, { levels }) {
  return levels.map((level) => [level, trueWind(level.heightM)]);
}

/** The distance between two points given from the radar. */
export function centerErrorM(a, b) {
  const polar = ({ distanceM, bearingDeg }) => ({ speedMs: distanceM, directionDeg: bearingDeg });
  return vectorDifference(polar(a), polar(b));
}
