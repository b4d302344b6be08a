import { harmonicOf } from '../math/harmonics.js';
import { dot, LeastSquares } from '../math/least-squares.js';
import { leastBy } from '../math/statistics.js';
import { chainRuns, foldToward, GUIDE_ORDER, SECTOR_COUNT, type Sector } from './sectors.js';

const TERMS = 2 * GUIDE_ORDER + 1;
/** Plausible sizes of the offset and of each harmonic. They steady the curve across gaps. */
const PLAUSIBLE_MS = [3, 40, 8, 4, 3];
/** How far a sector is expected to lie from the curve. */
const SECTOR_SPREAD_MS = 3;
const MAX_PASSES = 4;
/** Runs shorter than this may be outliers, so their neighbors' points do not follow them. */
const MIN_TRUSTED_RUN = 4;
/** Orders and lags, in sectors, of the first guesses. */
const GUESSES = [
  { order: 1, lag: 4 },
  { order: 2, lag: 3 },
  { order: 4, lag: 1 },
];

/** A smooth picture of the unfolded ring. */
export interface Guide {
  coefficients: number[];
  /** Per sector: what the data add to the curve, where they can be trusted to. */
  correctionsMs: number[];
  /** Half the curve's range over the azimuths with data. */
  amplitudeMs: number;
}

interface Candidate {
  coefficients: number[];
  /** Per run: the whole intervals added to it. */
  shiftsMs: number[];
  cost: number;
}

function dampedSystem(): LeastSquares {
  const system = new LeastSquares(TERMS);
  for (let i = 0; i < TERMS; i++) system.damp(i, PLAUSIBLE_MS[harmonicOf(i)] / SECTOR_SPREAD_MS);
  return system;
}

/** Cauchy weight: near 1 for a small residual, falling to nothing for an outlier. */
function robustWeight(residualMs: number): number {
  return 1 / (1 + (residualMs / (2 * SECTOR_SPREAD_MS)) ** 2);
}

/** Steps between nearby sectors are free of aliasing, so fit harmonics to them (Tabary et al. 2001). */
function guessFromSteps(runs: Sector[][], order: number, lag: number): number[] {
  const system = dampedSystem();
  const row: number[] = [];
  for (const run of runs) {
    for (let i = lag; i < run.length; i++) {
      for (let k = 0; k < TERMS; k++) row[k] = run[i].row[k] - run[i - lag].row[k];
      // Steps share their sectors' errors, which cancel along a run: each is worth more than its noise suggests.
      system.add(row, run[i].velocityMs - run[i - lag].velocityMs, (8 * run[i].weight) / lag);
    }
  }
  return system.solve(2 * order + 1);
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

/** Moves each run to the curve and refits, until nothing moves. */
function settle(runs: Sector[][], guess: number[]): Candidate {
  let coefficients = guess;
  let shiftsMs: number[] = [];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = runs.map((run) => shiftToward(run, coefficients));
    if (pass > 1 && next.every((shift, i) => shift === shiftsMs[i])) break;
    shiftsMs = next;
    const system = dampedSystem();
    for (let i = 0; i < runs.length; i++) {
      for (const { row, velocityMs, weight } of runs[i]) {
        const unfoldedMs = velocityMs + shiftsMs[i];
        const trusted = pass === 0 && runs[i].length >= MIN_TRUSTED_RUN;
        system.add(row, unfoldedMs, trusted ? weight : weight * robustWeight(unfoldedMs - dot(coefficients, row)));
      }
    }
    coefficients = system.solve();
  }
  let cost = coefficients.reduce((sum, value, i) => sum + (value / PLAUSIBLE_MS[harmonicOf(i)]) ** 2, 0);
  for (let i = 0; i < runs.length; i++) {
    for (const { row, velocityMs, weight } of runs[i]) {
      cost -= 4 * weight * Math.log(robustWeight(velocityMs + shiftsMs[i] - dot(coefficients, row)));
    }
  }
  return { coefficients, shiftsMs, cost };
}

/** Finds the smooth curve that the aliased sectors most plausibly came from. Needs at least one sector. */
export function findGuide(sectors: Sector[]): Guide {
  const runs = chainRuns(sectors);
  const tried = new Set<string>();
  const candidates: Candidate[] = [];
  const guesses = GUESSES.map(({ order, lag }) => withOffset(guessFromSteps(runs, order, lag), sectors));
  for (const guess of [...guesses, [0]]) {
    const start = runs.map((run) => shiftToward(run, guess)).join();
    if (!tried.has(start)) candidates.push(settle(runs, guess));
    tried.add(start);
  }
  const { coefficients, shiftsMs } = leastBy(candidates, ({ cost }) => cost) ?? candidates[0];

  const correctionsMs = new Array<number>(SECTOR_COUNT).fill(0);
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
  return { coefficients, correctionsMs, amplitudeMs: (max - min) / 2 };
}
