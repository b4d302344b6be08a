import { wrap180, wrap360 } from '../math/angles.js';
import { harmonicCurve, harmonicOf, harmonicRow } from '../math/harmonics.js';
import { dot, LeastSquares } from '../math/least-squares.js';
import { leastBy } from '../math/statistics.js';
import type { CleanRing } from '../rings/clean.js';
import { type Arc, findGaps } from '../rings/ring.js';
import { type Curve, findPeaks, type Peaks } from './fit.js';

/** An empty arc wider than this is a gap: it can hide a peak, and the circle can be cut in it. */
export const GAP_DEG = 20;
/** A polynomial can reach across a gap up to this wide. */
const MAX_BRIDGED_DEG = 120;
/** Damping, in units of one point's noise, of the offset and each harmonic of the periodic fit. */
const PERIODIC_DAMPING = [2, 100, 2, 1, 0.5];

/** The peaks of a damped periodic fit, which knows nothing of north and carries on across gaps. */
export function periodicPeaks(ring: CleanRing, kept: readonly boolean[]): Peaks {
  const order = PERIODIC_DAMPING.length - 1;
  const system = new LeastSquares(2 * order + 1);
  const row: number[] = [];
  for (let i = 0; i < system.size; i++) system.addPrior(i, PERIODIC_DAMPING[harmonicOf(i)]);
  for (let i = 0; i < kept.length; i++) {
    if (kept[i]) system.add(harmonicRow(ring.azimuthsDeg[i], order, row), ring.velocitiesMs[i]);
  }
  return findPeaks(harmonicCurve(system.solve()), 0);
}

/**
 * The arcs that the polynomial may span, the usual one first. A polynomial is not periodic, so the circle is cut: in
 * its widest gap, or midway along the shorter arc between the peaks. That arc is the steep one, and polynomials
 * resolve most at their ends.
 */
export function candidateSpans(ring: CleanRing): Arc[] {
  const gaps = findGaps(
    ring.azimuthsDeg.filter((_, i) => ring.usable[i]),
    GAP_DEG,
  );
  const widest = leastBy(gaps, (gap) => -gap.widthDeg);
  const spans = widest
    ? [{ startDeg: wrap360(widest.startDeg + widest.widthDeg), widthDeg: Math.max(360 - widest.widthDeg, 1) }]
    : [];
  if (widest && widest.widthDeg > MAX_BRIDGED_DEG) return spans;
  const { inboundPeak, outboundPeak } = periodicPeaks(ring, ring.usable);
  const halfwayDeg = wrap180(outboundPeak.azimuthDeg - inboundPeak.azimuthDeg) / 2;
  return [...spans, { startDeg: wrap360(inboundPeak.azimuthDeg + halfwayDeg), widthDeg: 360 }];
}

/** Chebyshev polynomials span the same curves as Wood's powers of φ, plus a constant, and are well conditioned. */
function chebyshevRow(azimuthDeg: number, span: Arc, order: number, row: number[]): number[] {
  const x = (2 * wrap180(azimuthDeg - span.startDeg - span.widthDeg / 2)) / span.widthDeg;
  row[0] = 1;
  row[1] = x;
  for (let k = 2; k <= order; k++) row[k] = 2 * x * row[k - 1] - row[k - 2];
  return row;
}

/** Wood's equations 1 to 5. Returns the least-squares curve through the kept points for any order up to `maxOrder`. */
export function polynomialFits(
  ring: CleanRing,
  kept: readonly boolean[],
  span: Arc,
  maxOrder: number,
): (order: number) => Curve {
  const system = new LeastSquares(maxOrder + 1);
  const row: number[] = [];
  for (let i = 0; i < kept.length; i++) {
    if (kept[i]) system.add(chebyshevRow(ring.azimuthsDeg[i], span, maxOrder, row), ring.velocitiesMs[i]);
  }
  return (order) => {
    const coefficients = system.solve(order + 1);
    return (azimuthDeg) => dot(coefficients, chebyshevRow(azimuthDeg, span, order, row));
  };
}
