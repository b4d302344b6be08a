import { harmonicCurve } from '../math/harmonics.js';
import { clamp, median, robustSpread } from '../math/statistics.js';
import type { Reason } from '../profile.js';
import { findFalseEcho } from './false-echo.js';
import type { Ring } from './ring.js';
import { averageSectors, foldToward, sectorIndex } from './sectors.js';
import { findGuide } from './unfold.js';

/** Ground clutter reads this close to zero. */
const CLUTTER_MS = 1;
/** A point near zero is real if the curve passes within this share of its amplitude, kept between these bounds. */
const CLUTTER_TOLERANCE = { share: 0.35, minMs: 2.5, maxMs: 5 };
/** A curve smaller than this cannot be told from clutter. */
const MIN_AMPLITUDE_MS = 1.5;
/** Radials closer than this share a beam, and so their noise. */
const INDEPENDENT_DEG = 1.5;
const MIN_CORRELATION = 0.25;
/** Standard errors by which the correlation must beat chance: noise passes about once in 100,000 rings. */
const MIN_SIGNIFICANCE = 4.2;

/** A ring with its velocities unfolded and its clutter marked. */
export interface CleanRing extends Ring {
  /** False for clutter. */
  usable: boolean[];
  /** The smooth curve that each point was unfolded toward. */
  guideMs: number[];
  /** Set if the ring holds no wind signal. */
  rejected?: Reason;
}

export interface CleanOptions {
  dealias: boolean;
  minPoints: number;
}

/** Wind makes neighbors alike, aliased or not. Noise of any size or shape does not. */
function isCoherent(azimuthsDeg: number[], velocitiesMs: number[]): boolean {
  const center = median(velocitiesMs);
  const deviations = velocitiesMs.map((velocityMs) => velocityMs - center);
  const limit = 1.5 * Math.max(robustSpread(deviations), CLUTTER_MS);
  const clipped = deviations.map((deviation) => clamp(deviation, -limit, limit));
  const count = clipped.length;
  const mean = clipped.reduce((sum, value) => sum + value, 0) / count;
  let product = 0;
  let square = 0;
  for (let i = 0, j = 1; i < count; i++) {
    while (j < i + count && azimuthsDeg[j % count] + (j < count ? 0 : 360) - azimuthsDeg[i] < INDEPENDENT_DEG) j++;
    product += (clipped[i] - mean) * (clipped[j % count] - mean);
    square += (clipped[i] - mean) ** 2;
  }
  return product > square * Math.max(MIN_CORRELATION, MIN_SIGNIFICANCE / Math.sqrt(count));
}

/** Where the flow crosses zero too steeply for the guide, a real point lies between its moving neighbors. */
function liesOnSlope(unfoldedMs: number[], nearZero: boolean[], index: number): boolean {
  const count = unfoldedMs.length;
  const [before, after] = [-1, 1].map((side) => {
    const next = [1, 2, 3].map((steps) => (index + side * steps + count) % count).find((i) => !nearZero[i]);
    return next === undefined ? 0 : unfoldedMs[next] - unfoldedMs[index];
  });
  return before * after < 0;
}

/** Unfolds a ring and marks its clutter, or rejects it. Every method starts from this. */
export function cleanRing(stored: Ring, { dealias, minPoints }: CleanOptions): CleanRing {
  const { azimuthsDeg, velocitiesMs } = stored;
  const reject = (rejected: Reason): CleanRing => ({
    ...stored,
    usable: azimuthsDeg.map(() => false),
    guideMs: [],
    rejected,
  });
  if (azimuthsDeg.length < minPoints) return reject('too-few-points');

  const nearZero = velocitiesMs.map((velocityMs) => Math.abs(velocityMs) <= CLUTTER_MS);
  const moving = (_: number, i: number): boolean => !nearZero[i];
  const movingMs = velocitiesMs.filter(moving);
  const mostlyZero = movingMs.length < azimuthsDeg.length / 2;
  const ring = dealias ? stored : { ...stored, nyquistMs: azimuthsDeg.map(() => 0) };
  const sectors = averageSectors(ring, nearZero);
  if (sectors.length === 0 || !isCoherent(azimuthsDeg.filter(moving), movingMs)) {
    return reject(mostlyZero ? 'clutter' : 'noise');
  }

  const guide = findGuide(sectors);
  if (guide.amplitudeMs < MIN_AMPLITUDE_MS) return reject(mostlyZero ? 'clutter' : 'noise');
  const curve = harmonicCurve(guide.coefficients);
  const guideMs = azimuthsDeg.map((azimuthDeg) => curve(azimuthDeg) + guide.correctionsMs[sectorIndex(azimuthDeg)]);
  const unfoldedMs = velocitiesMs.map((velocityMs, i) => foldToward(velocityMs, guideMs[i], 2 * ring.nyquistMs[i]));
  const { share, minMs, maxMs } = CLUTTER_TOLERANCE;
  const toleranceMs = clamp(share * guide.amplitudeMs, minMs, maxMs);
  const usable = unfoldedMs.map(
    (velocityMs, i) =>
      !nearZero[i] || Math.abs(velocityMs - guideMs[i]) <= toleranceMs || liesOnSlope(unfoldedMs, nearZero, i),
  );
  if (usable.filter(Boolean).length < minPoints) return reject('clutter');
  const clean = {
    ...stored,
    velocitiesMs: unfoldedMs.map((ms, i) => (usable[i] ? ms : velocitiesMs[i])),
    usable,
    guideMs,
  };
  const falseEcho = findFalseEcho(clean);
  return falseEcho ? reject(falseEcho) : clean;
}
