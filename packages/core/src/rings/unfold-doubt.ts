import { harmonicOf } from '../math/harmonics.js';
import { dot, LeastSquares } from '../math/least-squares.js';
import { rootMeanSquare } from '../math/statistics.js';
import { GUIDE_ORDER, type Sector } from './sectors.js';

const TERMS = 2 * GUIDE_ORDER + 1;
/** Sizes of the offset and of each harmonic that a hurricane can reach, in units of one sector's scatter. */
const POSSIBLE = [1.5, 17, 7, 4, 3];
const SCATTER_MS = 3;
const MIN_RUN = 3;
/** A rival that moves the wind by less than this does no harm. */
const HARMLESS_MS = 2.5;
/** Below this Nyquist velocity, a hurricane's flow can change by a whole interval across a small gap. */
const LOW_NYQUIST_MS = 20;
/** Curves in Nyquist velocities: one smaller than the first has no folds, and one larger than the second has many. */
const [UNFOLDED_SIZE, MUCH_FOLDED_SIZE] = [0.7, 2.5];
const MIN_MARGIN = { usual: 30, muchFolded: 60 };
/** A fold that a run has missed shows as a ring that does not balance, or as sectors far from the curve. */
const MAX_OFFSET_MS = { usual: 4, muchFolded: 2.5 };
const MAX_SCATTER_NYQUISTS = 0.3;
/** A wrong fold leaves a step, so it cannot keep this close to a pure sine over this many sectors. */
const PURE_SINE = { higherShare: 0.12, sectors: 72 };

/**
 * Each run is unfolded along itself, but only the curve says how the runs lie to each other. This is how much worse the
 * best other placing fits, in squared scatters: that with a block of neighboring runs a whole interval higher or lower.
 */
function rivalMargin(allRuns: readonly Sector[][], shiftsMs: readonly number[]): number {
  const runs = allRuns.flatMap((run, i) => (run.length >= MIN_RUN ? { run, shiftMs: shiftsMs[i] } : []));
  const system = new LeastSquares(TERMS);
  for (let i = 0; i < TERMS; i++) system.addPrior(i, POSSIBLE[harmonicOf(i)]);
  for (const { run, shiftMs } of runs) for (const { row, velocityMs } of run) system.add(row, velocityMs + shiftMs);
  const [curve, covariance] = [system.solve(), system.covariance()];
  const sums = runs.map(({ run, shiftMs }) => ({
    count: run.length,
    row: curve.map((_, k) => run.reduce((sum, { row }) => sum + row[k], 0)),
    missMs: run.reduce((sum, { row, velocityMs }) => sum + velocityMs + shiftMs - dot(curve, row), 0),
  }));
  const intervalMs = allRuns[0][0].intervalMs;
  let margin = Infinity;
  for (let first = 0; first < sums.length; first++) {
    const block = { count: 0, row: curve.map(() => 0), missMs: 0 };
    for (let length = 0; length < sums.length; length++) {
      const { count, row, missMs } = sums[(first + length) % sums.length];
      Object.assign(block, {
        count: block.count + count,
        row: block.row.map((sum, k) => sum + row[k]),
        missMs: block.missMs + missMs,
      });
      // The fit is linear, so a shift's effect on the curve and on the cost needs no new fit.
      const change = covariance.map((column) => dot(column, block.row));
      if (intervalMs * Math.hypot(change[1], change[2]) < HARMLESS_MS) continue;
      const cost = intervalMs ** 2 * (block.count - dot(change, block.row)) - 2 * intervalMs * Math.abs(block.missMs);
      margin = Math.min(margin, cost / SCATTER_MS ** 2);
    }
  }
  return margin;
}

/** Whether the ring could well have been unfolded in another way. The limits were set on real cyclones, aliased again. */
export function isUnsure(
  runs: readonly Sector[][],
  shiftsMs: readonly number[],
  curve: number[],
  amplitudeMs: number,
): boolean {
  const nyquistMs = runs[0][0].intervalMs / 2;
  if (nyquistMs === 0 || nyquistMs >= LOW_NYQUIST_MS || amplitudeMs < UNFOLDED_SIZE * nyquistMs) return false;
  const missesMs = runs.flatMap((run, i) =>
    run.map(({ row, velocityMs }) => velocityMs + shiftsMs[i] - dot(curve, row)),
  );
  const kind = amplitudeMs > MUCH_FOLDED_SIZE * nyquistMs ? 'muchFolded' : 'usual';
  if (Math.abs(curve[0]) > MAX_OFFSET_MS[kind] || rootMeanSquare(missesMs) > MAX_SCATTER_NYQUISTS * nyquistMs)
    return true;
  const higherShare = Math.hypot(curve[0], ...curve.slice(3)) / Math.hypot(curve[1], curve[2]);
  if (higherShare < PURE_SINE.higherShare && missesMs.length >= PURE_SINE.sectors) return false;
  return rivalMargin(runs, shiftsMs) < MIN_MARGIN[kind];
}
