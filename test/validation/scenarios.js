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

/** The bands of distance from the radar to the center, in km. */
export const BANDS_KM = [
  [0, 10],
  [10, 20],
  [20, 40],
  [40, 70],
  [70, 110],
  [110, 150],
  [150, 200],
];

/**
 * Storm number `index` of the harder family: it also leans, slopes, and has waves, eddies, rainbands, mostly a dry eye
 * and sometimes a second eyewall. The fits' constants were set on the numbers from 10,000 up.
 */
export function hardScenario(index, changes = {}) {
  // Each band has its own even series. Every seventh term of one series would not be even.
  const turn = Math.floor(index / BANDS_KM.length) + 1009 * (index % BANDS_KM.length);
  const between = (prime, min, max) => min + (max - min) * fraction(turn, prime);
  const [nearKm, farKm] = BANDS_KM[index % BANDS_KM.length];
  return scenario(index, {
    vcp: [212, 21, 212, 121][index % 4],
    latitude: index % 5 ? 28 : -20,
    maxRangeM: 180_000,
    vortex: index % 3 ? 'holland' : 'rankine',
    distanceM: 1000 * between(23, nearKm, farKm),
    maxWindMs: between(3, 33, 70),
    maxWindRadiusM: between(5, 10_000, 45_000),
    decay: between(7, 0.4, 0.9),
    motionSpeedMs: between(29, 2, 10),
    asymmetry: 0,
    waveShare: between(17, 0.03, 0.1),
    tilt: between(31, 0, 1),
    tiltBearingDeg: between(37, 0, 360),
    eyewallSlope: between(41, 0.2, 1.2),
    eddyMs: between(43, 0.5, 2.5),
    dryEyeShare: Math.max(between(47, -0.15, 0.75), 0),
    secondEyewallMs: Math.max(between(53, -35, 15), 0),
    secondEyewallRadii: between(59, 2, 3.5),
    rainbandGapShare: between(61, 0, 0.25),
    ...changes,
  });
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
    // Both 10 m/s and twice its uncertainty out.
    wild: mean((level, truth) => Number(vectorDifference(level, truth) > Math.max(10, 2 * level.uncertaintyMs))),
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

export const percent = (share) => (Number.isNaN(share) ? '–' : `${Math.round(100 * share)}%`);
