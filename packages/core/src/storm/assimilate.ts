import { RADIANS } from '../math/angles.js';
import { invert } from '../math/cholesky.js';
import { type Gaussian, type Measurements, priorOf, signalFreedom, type Update, update } from '../math/kalman.js';
import type { Observations } from '../observe/observe.js';
import type { Sample } from '../observe/thin.js';
import { foldToward } from '../rings/sectors.js';
import { bound, windAlong } from './model.js';
import { measureScatter, type Scatter, scatterAt } from './scatter.js';
import { rowWidth } from './terms.js';

/** A step takes in about this many superobservations. More change little, since neighbors err alike. */
export const SUPEROBS = { first: 3000, later: 1400 };
/** The share of one independent observation that a patch is worth. With more, real storms' terrain and bands bend the fit. */
const PATCH_WORTH = 0.38;
/** A beam as deep as it is high blurs the boundary layer's wind by this much. */
const BLUR_MS = 1.5;
/** Added to the degrees of freedom, since the ratio is noisy where a scan has little echo. */
const FEW = 5;
/**
 * The first pass takes this scatter. From a guess it is wide, so that whole regions are not taken for outliers. One pass is
 * not enough: a covariance from where the fit began lets the unseen rotation drift from scan to scan.
 */
const FROM_GUESS = { passes: 3, sdMs: 10 };
const FROM_PREDICTION = { passes: 2, sdMs: 3 };

/** A state once it has taken in a scan. */
export interface Assimilated extends Gaussian, Pick<Update, 'residuals' | 'surprise'> {
  sample: Sample;
  scatter: Scatter;
  /** How far the scan moved the state, over how far it should on average. About 1 if the prior was right. */
  innovation: number;
}

export function spinOf({ site }: Observations): number {
  return site.latitude < 0 ? -1 : 1;
}

/** With `refold`, a residual is taken modulo twice the Nyquist velocity, so that the state does the dealiasing. */
export function measurementsOf(
  scan: Observations,
  { superobs, patches }: Sample,
  like: Float64Array,
  sdsMs: readonly number[] | number,
  refold = true,
): Measurements {
  const spin = spinOf(scan);
  return {
    width: rowWidth(like),
    sds: superobs.map(({ x, y, heightKm }, i) => {
      const depth =
        (Math.sqrt(x * x + y * y) * scan.beamWidthDeg * RADIANS) / Math.max(heightKm, 0.1) / (1 + heightKm ** 2);
      return Math.sqrt((typeof sdsMs === 'number' ? sdsMs : sdsMs[i]) ** 2 + (BLUR_MS * depth) ** 2);
    }),
    worths: patches.map((count) => PATCH_WORTH * count),
    bound,
    residual(state, i, rows) {
      const residualMs = superobs[i].velocityMs - windAlong(state, spin, superobs[i], rows, i);
      return refold ? foldToward(residualMs, 0, superobs[i].intervalMs) : residualMs;
    },
  };
}

/** The filter's update. Each pass measures the residuals' scatter, weighs the superobservations by it, and fits again. */
export function assimilate(scan: Observations, sample: Sample, predicted: Gaussian, guess?: Float64Array): Assimilated {
  const prior = priorOf(predicted);
  const { superobs } = sample;
  const { passes, sdMs } = guess ? FROM_GUESS : FROM_PREDICTION;
  const start = predicted.mean.map((value, i) => guess?.[i] ?? value);
  let fit = update(prior, measurementsOf(scan, sample, start, sdMs), start, guess ? 4 : 2, true);
  for (let pass = 1; pass < passes; pass++) {
    const { mean, residuals } = fit;
    const scatter = measureScatter(mean, superobs, residuals);
    const sdsMs = superobs.map((superob) => scatterAt(scatter, mean, superob));
    fit = update(prior, measurementsOf(scan, sample, mean, sdsMs), mean, 3, true);
  }
  const { mean, residuals, surprise, priorCost } = fit;
  const covariance = invert(fit.factor);
  const innovation = priorCost / (signalFreedom(prior, covariance) + FEW);
  return {
    mean,
    covariance,
    residuals,
    surprise,
    sample,
    scatter: measureScatter(mean, superobs, residuals),
    innovation,
  };
}
