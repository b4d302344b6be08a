import { LeastSquares } from '../math/least-squares.js';
import { clamp } from '../math/statistics.js';
import { foldToward } from '../rings/sectors.js';
import type { Sample } from './samples.js';

/** A lopsided, modified Rankine vortex with inflow, in a uniform flow. Lengths are in km and speeds in m/s. */
export interface Vortex {
  x: number;
  y: number;
  radiusKm: number;
  decay: number;
  /** At the radius of maximum wind; positive counterclockwise. */
  rotationMs: number;
  inflowMs: number;
  eastMs: number;
  northMs: number;
  /** The shares by which the rotation varies round the center, in wavenumbers 1 and 2. */
  cos1: number;
  sin1: number;
  cos2: number;
  sin2: number;
}

/** How sharply the profile turns at its peak. A true Rankine vortex has a corner there. */
const SHARPNESS = 6;
const NAMES = [
  'x',
  'y',
  'radiusKm',
  'decay',
  'rotationMs',
  'inflowMs',
  'eastMs',
  'northMs',
  'cos1',
  'sin1',
  'cos2',
  'sin2',
] as const;
/** Loose beliefs as `[value, spread]`, which decide only what the data leave open. */
const BELIEFS: Record<keyof Vortex, [number, number]> = {
  x: [0, 1000],
  y: [0, 1000],
  radiusKm: [30, 20],
  decay: [0.5, 0.2],
  rotationMs: [0, 200],
  inflowMs: [0, 5],
  eastMs: [0, 6],
  northMs: [0, 6],
  cos1: [0, 0.1],
  sin1: [0, 0.1],
  cos2: [0, 0.05],
  sin2: [0, 0.05],
};
/** The model is far from exact and neighbors err alike, so a sample counts as if it were this uncertain. */
const SAMPLE_SPREAD_MS = 12;
const ROBUST_MS = 5;

/** The model's Doppler velocity at a sample. If `slopes` is given, it gets the derivatives, in the order of `NAMES`. */
export function dopplerMs(vortex: Vortex, { x, y, rangeKm }: Sample, slopes?: number[]): number {
  const { radiusKm, decay, rotationMs, inflowMs } = vortex;
  const [east, north] = [x / rangeKm, y / rangeKm];
  const [dx, dy] = [x - vortex.x, y - vortex.y];
  const square = dx * dx + dy * dy + 1e-6;
  const logRatio = Math.log(square / (radiusKm * radiusKm)) / 2;
  // The two power laws of a Rankine vortex, with the corner between them rounded as real eyewalls have it.
  const outer = Math.exp(SHARPNESS * logRatio);
  const soft = Math.log((decay + outer) / (1 + decay));
  const power = 1 - ((1 + decay) * outer) / (decay + outer);
  const gain = Math.exp((-(1 + decay) * soft) / SHARPNESS) / radiusKm;
  const [round, inward] = [gain * (dx * north - dy * east), -gain * (dx * east + dy * north)];
  const [cos1, sin1] = [dx / Math.sqrt(square), dy / Math.sqrt(square)];
  const [cos2, sin2] = [cos1 * cos1 - sin1 * sin1, 2 * sin1 * cos1];
  const lean = vortex.cos1 * cos1 + vortex.sin1 * sin1 + vortex.cos2 * cos2 + vortex.sin2 * sin2;
  const spinMs = rotationMs * (1 + lean);
  const ownMs = spinMs * round + inflowMs * inward;
  if (slopes) {
    const radial = (ownMs * (power - 1)) / square;
    const byLean = rotationMs * round;
    const turning =
      (byLean * (vortex.sin1 * cos1 - vortex.cos1 * sin1 + 2 * (vortex.sin2 * cos2 - vortex.cos2 * sin2))) / square;
    slopes[0] = -radial * dx - gain * (spinMs * north - inflowMs * east) + turning * dy;
    slopes[1] = -radial * dy + gain * (spinMs * east + inflowMs * north) - turning * dx;
    slopes[2] = (-ownMs * power) / radiusKm;
    slopes[3] = (-ownMs * (soft + (1 - outer) / (decay + outer))) / SHARPNESS;
    slopes[4] = round * (1 + lean);
    slopes[5] = inward;
    slopes[6] = east;
    slopes[7] = north;
    slopes[8] = byLean * cos1;
    slopes[9] = byLean * sin1;
    slopes[10] = byLean * cos2;
    slopes[11] = byLean * sin2;
  }
  return ownMs + vortex.eastMs * east + vortex.northMs * north;
}

/** With `refold`, a miss by whole Nyquist intervals is none: a ring through the eye can be unfolded wrongly. */
export function missMs(modelMs: number, { velocityMs, intervalMs }: Sample, refold: boolean): number {
  return (refold ? foldToward(velocityMs, modelMs, intervalMs) : velocityMs) - modelMs;
}

export interface VortexFit {
  vortex: Vortex;
  cost: number;
  system: LeastSquares;
}

function linearize(vortex: Vortex, samples: readonly Sample[], refold: boolean): VortexFit {
  const system = new LeastSquares(NAMES.length);
  const slopes: number[] = [];
  let cost = 0;
  for (const sample of samples) {
    const miss = missMs(dopplerMs(vortex, sample, slopes), sample, refold);
    const excess = 1 + (miss / ROBUST_MS) ** 2;
    cost += sample.weight * (ROBUST_MS / SAMPLE_SPREAD_MS) ** 2 * Math.log(excess);
    system.add(slopes, miss, sample.weight / (excess * SAMPLE_SPREAD_MS ** 2));
  }
  for (const [i, name] of NAMES.entries()) {
    const [value, spread] = BELIEFS[name];
    cost += ((vortex[name] - value) / spread) ** 2;
    system.add(
      NAMES.map((_, k) => (k === i ? 1 : 0)),
      value - vortex[name],
      spread ** -2,
    );
  }
  return { vortex, cost, system };
}

/** Gauss-Newton under a Cauchy loss, halving any step that does not lower it. */
export function fitVortex(start: Vortex, samples: readonly Sample[], refold: boolean, maxSteps: number): VortexFit {
  let fit = linearize(start, samples, refold);
  let step = fit.system.solve();
  for (let count = 0, share = 1; count < maxSteps && share > 0.05; count++) {
    const next = { ...fit.vortex };
    for (const [i, name] of NAMES.entries()) next[name] += share * step[i];
    const trial = linearize(
      { ...next, radiusKm: clamp(next.radiusKm, 3, 150), decay: clamp(next.decay, 0.1, 1.2) },
      samples,
      refold,
    );
    if (!(trial.cost < fit.cost)) {
      share /= 2;
      continue;
    }
    if (fit.cost - trial.cost < 1e-4 * fit.cost) return trial;
    [fit, step, share] = [trial, trial.system.solve(), 1];
  }
  return fit;
}
