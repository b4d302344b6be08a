import type { Vector } from '../math/angles.js';
import { rowStart } from '../math/cholesky.js';
import type { Gaussian } from '../math/kalman.js';
import { addTerms, type Scales } from './term-prior.js';
import { AT, PARAMETERS, type Parameter, STATE_SIZE, TERMS, termSize } from './terms.js';

/** What a track, or an earlier scan, says of the storm. The center is in km from the radar. */
export interface Hint {
  x: number;
  y: number;
  sdKm: number;
  motion?: Vector;
  onward?: Vector;
  peakMs?: number;
}

/** Cyclones at large, as a mean and a standard deviation, and the hours in which one forgets its own value. */
const CLIMATE: Record<Parameter, [number, number, number]> = {
  x: [0, 100, Infinity],
  y: [0, 100, Infinity],
  tiltX: [0, 1.2, 24],
  tiltY: [0, 1.2, 24],
  logRadius: [Math.log(30), 0.7, 400],
  slope: [0.03, 0.03, 24],
  growth: [1.3, 0.4, 48],
  decay: [0.5, 0.2, 48],
  peakMs: [42, 16, 150],
  weakening: [0.02, 0.02, 24],
  inflow: [0.33, 0.12, 24],
  motionEastMs: [0, 6, 60],
  motionNorthMs: [0, 6, 60],
  flowEastMs: [0, 1.8, 12],
  flowNorthMs: [0, 1.8, 12],
  shearEastMs: [0, 0.8, 24],
  shearNorthMs: [0, 0.8, 24],
};
/** How well a track gives the motion and the peak wind, and the hours in which the motion returns to the track's. */
const TRACK = { motionSdMs: 2, peakSdShare: 0.2, hours: 10 };
/** The center wobbles about its steady motion, as a random walk of this much in an hour. */
const WOBBLE_KM = 3;

function climateWith(hint: Hint | undefined): typeof CLIMATE {
  if (!hint?.motion) return CLIMATE;
  const { eastMs, northMs } = hint.motion;
  const { motionSdMs, hours } = TRACK;
  return { ...CLIMATE, motionEastMs: [eastMs, motionSdMs, hours], motionNorthMs: [northMs, motionSdMs, hours] };
}

/** The parametric vortex before any scan. */
export function parameterPrior(hint?: Hint): Gaussian {
  const table = { ...climateWith(hint) };
  if (hint) for (const axis of ['x', 'y'] as const) table[axis] = [hint[axis], hint.sdKm, Infinity];
  if (hint?.peakMs) table.peakMs = [hint.peakMs, TRACK.peakSdShare * hint.peakMs, Infinity];
  const covariance = new Float64Array(rowStart(PARAMETERS.length));
  for (const [i, name] of PARAMETERS.entries()) covariance[rowStart(i) + i] = table[name][1] ** 2;
  return { mean: Float64Array.from(PARAMETERS, (name) => table[name][0]), covariance };
}

/** The parameters, followed by terms of which nothing is known yet. */
export function withTerms(parameters: Gaussian, scales: Scales): Gaussian {
  const whole = { mean: new Float64Array(STATE_SIZE), covariance: new Float64Array(rowStart(STATE_SIZE)) };
  whole.mean.set(parameters.mean);
  whole.covariance.set(parameters.covariance);
  addTerms(whole.covariance, scales, Infinity);
  return whole;
}

const at = (i: number, j: number): number => rowStart(Math.max(i, j)) + Math.min(i, j);
const AXES = [
  [AT.x, AT.motionEastMs],
  [AT.y, AT.motionNorthMs],
];

/** The variance that wobbles and changes of motion add to the center, on each axis. */
function wanderKm2(hours: number, track: Hint | undefined): number {
  const [, sdMs, motionHours] = climateWith(track).motionEastMs;
  return WOBBLE_KM ** 2 * hours + (2 * (3.6 * sdMs * hours) ** 2 * hours) / (3 * motionHours);
}

/** All that the center's variance gains on each axis: that, and the doubt of the motion itself. */
export function driftKm2({ covariance }: Gaussian, hours: number, track?: Hint): number {
  const motionMs2 = AXES.reduce((sum, [, motion]) => sum + covariance[at(motion, motion)], 0) / 2;
  return (3.6 * hours) ** 2 * motionMs2 + wanderKm2(hours, track);
}

/** The state with its motion drawn toward that of the track's later points, each by the other's variance. */
export function steadied(state: Gaussian, track: Hint | undefined): Gaussian {
  if (!track?.onward) return state;
  const mean = state.mean.slice();
  for (const [i, onwardMs] of [track.onward.eastMs, track.onward.northMs].entries()) {
    const [motion, flow] = [AT.motionEastMs + i, AT.flowEastMs + i];
    const varianceMs2 = state.covariance[at(motion, motion)];
    const changeMs = ((onwardMs - mean[motion]) * varianceMs2) / (varianceMs2 + TRACK.motionSdMs ** 2);
    // Their sum is the wind that the storm is in, which the radar has seen.
    mean[motion] += changeMs;
    mean[flow] -= changeMs;
  }
  return { mean, covariance: state.covariance };
}

/** The Kalman prediction: `relax`, with the center's drift in the covariance. */
export function predict(state: Gaussian, hours: number, irregularityMs: number, track?: Hint): Gaussian {
  const [covariance, kmPerMs] = [state.covariance.slice(), 3.6 * hours];
  for (const [axis, motion] of AXES) {
    covariance[at(axis, axis)] += kmPerMs * covariance[at(axis, motion)] + wanderKm2(hours, track);
    for (let j = 0; j < state.mean.length; j++)
      if (j !== axis) covariance[at(axis, j)] += kmPerMs * covariance[at(motion, j)];
    covariance[at(axis, axis)] += kmPerMs * covariance[at(axis, motion)];
  }
  return relax({ mean: state.mean, covariance }, hours, irregularityMs, track);
}

/** The center moves with the motion, and all else is an Ornstein-Uhlenbeck process about its prior. */
export function relax(state: Gaussian, hours: number, irregularityMs: number, track?: Hint): Gaussian {
  const climate = climateWith(track);
  const [mean, covariance] = [state.mean.slice(), state.covariance.slice()];
  for (const [axis, motion] of AXES) mean[axis] += 3.6 * hours * mean[motion];
  const kept = new Float64Array(mean.length);
  kept.set(PARAMETERS.map((name) => Math.exp(-hours / climate[name][2])));
  for (const term of TERMS) kept.fill(Math.exp(-hours / term.hours), term.start, term.start + termSize(term));
  for (let i = 0, k = 0; i < mean.length; i++) {
    mean[i] *= kept[i];
    for (let j = 0; j <= i; j++) covariance[k++] *= kept[i] * kept[j];
  }
  for (const [i, name] of PARAMETERS.entries()) {
    mean[i] += (1 - kept[i]) * climate[name][0];
    covariance[at(i, i)] += (1 - kept[i] ** 2) * climate[name][1] ** 2;
  }
  addTerms(covariance, { peakMs: mean[AT.peakMs], irregularityMs }, hours);
  return { mean, covariance };
}
