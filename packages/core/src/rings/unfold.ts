import { harmonicOf, harmonicRow } from '../math/harmonics.js';
import { dot, LeastSquares } from '../math/least-squares.js';
import { chainRuns, foldToward, GUIDE_ORDER, SECTOR_COUNT, SECTOR_DEG, type Sector } from './sectors.js';
import { isUnsure } from './unfold-doubt.js';

const TERMS = 2 * GUIDE_ORDER + 1;
/** Plausible sizes of the offset and of each harmonic. They steady the curve across gaps. */
const PLAUSIBLE_MS = [3, 40, 8, 4, 3];
/** How far a sector is expected to lie from the curve. */
const SECTOR_SPREAD_MS = 3;
const MAX_PASSES = 4;
/** Runs shorter than this may be outliers, so their neighbors' points do not follow them. */
const MIN_TRUSTED_RUN = 4;
const LONG_RUN = 10;
/** A cost per sector above this is more than noise explains. */
const POOR_COST = 0.25;
/** The first guesses have these many harmonics, and come from steps over this many sectors. */
const GUESS_ORDERS = [1, 2, GUIDE_ORDER];
const GUESS_LAG = 2;
/** A run this long goes so nearly round that its mean is the offset, and no guess is needed. */
const WHOLE_RUN = 112;
/** The basis at every sector's edge. */
const EDGE_ROWS = Array.from({ length: SECTOR_COUNT + 1 }, (_, i) => harmonicRow(i * SECTOR_DEG, GUIDE_ORDER));

/** A smooth picture of the unfolded ring. */
export interface Guide {
  /** The value to unfold toward. */
  at(azimuthDeg: number): number;
  /** Half the curve's range over the azimuths with data. */
  amplitudeMs: number;
  /** The curve's offset and harmonics. */
  coefficients: number[];
  isUnsure(): boolean;
}

interface Candidate {
  coefficients: number[];
  /** Per run: the whole intervals added to it. */
  shiftsMs: number[];
  cost: number;
}

function dampedSystem(): LeastSquares {
  const system = new LeastSquares(TERMS);
  for (let i = 0; i < TERMS; i++) system.addPrior(i, PLAUSIBLE_MS[harmonicOf(i)] / SECTOR_SPREAD_MS);
  return system;
}

/** Cauchy weight: near 1 for a small residual, falling to nothing for an outlier. */
function robustWeight(residualMs: number): number {
  return 1 / (1 + (residualMs / (2 * SECTOR_SPREAD_MS)) ** 2);
}

/** Steps between nearby sectors are free of aliasing, so fit harmonics to them (Tabary et al. 2001). */
function guessFromSteps(runs: Sector[][]): number[][] {
  const system = dampedSystem();
  const row: number[] = [];
  for (const run of runs) {
    for (let i = GUESS_LAG; i < run.length; i++) {
      const before = run[i - GUESS_LAG];
      for (let k = 0; k < TERMS; k++) row[k] = run[i].row[k] - before.row[k];
      // Steps share their sectors' errors, which cancel along a run: each is worth more than its noise suggests.
      system.add(row, run[i].velocityMs - before.velocityMs, 4 * run[i].weight);
    }
  }
  return GUESS_ORDERS.map((order) => system.solve(2 * order + 1));
}

/** Sets the constant, which steps cannot see, to the circular mean of the residuals. */
function withOffset(guess: number[], sectors: Sector[]): number[] {
  let sin = 0;
  let cos = 0;
  for (const { velocityMs, row, intervalMs, weight } of sectors) {
    const phase = intervalMs ? (2 * Math.PI * (velocityMs - dot(guess, row))) / intervalMs : 0;
    sin += weight * Math.sin(phase);
    cos += weight * Math.cos(phase);
  }
  return [(Math.atan2(sin, cos) * sectors[0].intervalMs) / (2 * Math.PI), ...guess.slice(1)];
}

function shiftToward(run: Sector[], coefficients: number[]): number {
  let sum = 0;
  for (const sector of run) sum += dot(coefficients, sector.row) - sector.velocityMs;
  return foldToward(0, sum / run.length, run[0].intervalMs);
}

/** The curve through the runs as shifted. `near` is an earlier curve, by which outliers are told. */
function refit(runs: Sector[][], shiftsMs: number[], near: number[], trustRuns: boolean): Candidate {
  const system = dampedSystem();
  for (let i = 0; i < runs.length; i++) {
    const trusted = trustRuns && runs[i].length >= MIN_TRUSTED_RUN;
    for (const { row, velocityMs, weight } of runs[i]) {
      const unfoldedMs = velocityMs + shiftsMs[i];
      system.add(row, unfoldedMs, trusted ? weight : weight * robustWeight(unfoldedMs - dot(near, row)));
    }
  }
  const coefficients = system.solve();
  let cost = coefficients.reduce((sum, value, i) => sum + (value / PLAUSIBLE_MS[harmonicOf(i)]) ** 2, 0);
  for (let i = 0; i < runs.length; i++) {
    for (const { row, velocityMs, weight } of runs[i]) {
      cost -= 4 * weight * Math.log(robustWeight(velocityMs + shiftsMs[i] - dot(coefficients, row)));
    }
  }
  return { coefficients, shiftsMs, cost };
}

/** Refits and moves each run to the new curve, until nothing moves. */
function settle(runs: Sector[][], startMs: number[], guess: number[]): Candidate {
  let candidate = refit(runs, startMs, guess, true);
  for (let pass = 1; pass < MAX_PASSES; pass++) {
    const { coefficients, shiftsMs } = candidate;
    const nextMs = runs.map((run) => shiftToward(run, coefficients));
    if (pass > 1 && nextMs.every((shiftMs, i) => shiftMs === shiftsMs[i])) break;
    candidate = refit(runs, nextMs, coefficients, false);
  }
  return candidate;
}

/** Settles from each first guess. If the best still fits badly, tries each long run an interval higher and lower. */
function bestCandidate(runs: Sector[][], sectors: Sector[]): Candidate {
  const whole = runs.find((run) => run.length >= WHOLE_RUN);
  if (whole) {
    const quick = refit([whole], [shiftToward(whole, [0])], [0], true);
    const shiftsMs = runs.map((run) => shiftToward(run, quick.coefficients));
    if (quick.cost < 4 * POOR_COST * whole.length) return { ...quick, shiftsMs };
  }
  const settled = new Map<string, Candidate>();
  const attempt = (startMs: number[], guess: number[]): void => {
    if (!settled.has(startMs.join())) settled.set(startMs.join(), settle(runs, startMs, guess));
  };
  const best = (): Candidate => [...settled.values()].reduce((a, b) => (b.cost < a.cost ? b : a));
  const guesses = guessFromSteps(runs).map((guess) => withOffset(guess, sectors));
  for (const guess of [...guesses, [0]])
    attempt(
      runs.map((run) => shiftToward(run, guess)),
      guess,
    );

  if (best().cost < POOR_COST * sectors.length) return best();
  for (const [moved, run] of runs.entries()) {
    if (run.length < LONG_RUN) continue;
    const { shiftsMs, coefficients } = best();
    for (const stepMs of [-run[0].intervalMs, run[0].intervalMs]) {
      attempt(shiftsMs.with(moved, shiftsMs[moved] + stepMs), coefficients);
    }
  }
  return best();
}

/** Finds the smooth curve that the aliased sectors most plausibly came from. Needs at least one sector. */
export function findGuide(sectors: Sector[]): Guide {
  const runs = chainRuns(sectors);
  const { coefficients, shiftsMs } = bestCandidate(runs, sectors);
  /** Per sector: what the data add to the curve, where they can be trusted to. */
  const correctionsMs = new Float64Array(SECTOR_COUNT);
  let min = Infinity;
  let max = -Infinity;
  runs.forEach((run, i) => {
    for (const { index, row, velocityMs } of run) {
      const curveMs = dot(coefficients, row);
      if (run.length >= MIN_TRUSTED_RUN) correctionsMs[index] = velocityMs + shiftsMs[i] - curveMs;
      min = Math.min(min, curveMs);
      max = Math.max(max, curveMs);
    }
  });
  // A sector that was all near zero, or too steep to average, takes its neighbors' correction.
  const filledMs = correctionsMs.map((correctionMs, i) => {
    const before = correctionsMs[(i + SECTOR_COUNT - 1) % SECTOR_COUNT];
    const after = correctionsMs[(i + 1) % SECTOR_COUNT];
    return correctionMs || (before && after ? (before + after) / 2 : before || after);
  });
  const edgesMs = EDGE_ROWS.map((row) => dot(coefficients, row));
  const at = (azimuthDeg: number): number => {
    const position = (azimuthDeg % 360) / SECTOR_DEG;
    const index = Math.floor(position);
    return edgesMs[index] + (position - index) * (edgesMs[index + 1] - edgesMs[index]) + filledMs[index];
  };
  const amplitudeMs = (max - min) / 2;
  return { at, amplitudeMs, coefficients, isUnsure: () => isUnsure(runs, shiftsMs, coefficients, amplitudeMs) };
}
