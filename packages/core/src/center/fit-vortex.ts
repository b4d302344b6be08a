import { LeastSquares } from '../math/least-squares.js';
import { clamp } from '../math/statistics.js';
import { foldToward } from '../rings/sectors.js';
import type { Cell } from './cells.js';
import { PARAMETERS, type Parameter, type Vortex, windAlong } from './vortex.js';

/** Loose beliefs as `[value, spread]`, which decide only what the data leave open. */
export type Beliefs = Record<Parameter, [number, number]>;

export interface Evidence {
  cells: readonly Cell[];
  /** For each cell, one over its variance. Neighbors err alike, so this is far less than its own noise suggests. */
  weights: readonly number[];
  /** A miss by whole Nyquist intervals is none. */
  refold: boolean;
}

export interface VortexFit {
  vortex: Vortex;
  cost: number;
  system: LeastSquares;
}

const ROBUST_MS = 6;

export function missMs(modelMs: number, { velocityMs, intervalMs }: Cell, refold = true): number {
  return (refold ? foldToward(velocityMs, modelMs, intervalMs) : velocityMs) - modelMs;
}

function linearize(vortex: Vortex, { cells, weights, refold }: Evidence, beliefs: Beliefs): VortexFit {
  const system = new LeastSquares(PARAMETERS.length);
  const slopes = PARAMETERS.map(() => 0.5);
  let cost = 0;
  for (let i = 0; i < cells.length; i++) {
    const miss = missMs(windAlong(vortex, cells[i], slopes), cells[i], refold);
    const excess = 1 + (miss * miss) / ROBUST_MS ** 2;
    cost += weights[i] * ROBUST_MS ** 2 * Math.log(excess);
    system.add(slopes, miss, weights[i] / excess);
  }
  for (const [i, name] of PARAMETERS.entries()) {
    const [value, spread] = beliefs[name];
    cost += ((vortex[name] - value) / spread) ** 2;
    system.damp(i, spread, value - vortex[name]);
  }
  return { vortex, cost, system };
}

function stepped(vortex: Vortex, step: number[], share: number): Vortex {
  const next = { ...vortex };
  for (const [i, name] of PARAMETERS.entries()) next[name] += share * step[i];
  next.logRadius = clamp(next.logRadius, Math.log(3), Math.log(150));
  next.growth = clamp(next.growth, 0.5, 5);
  next.decay = clamp(next.decay, 0.05, 1.3);
  return next;
}

/** Gauss-Newton under a Cauchy loss, shortening any step that does not lower it. */
export function fitVortex(start: Vortex, evidence: Evidence, beliefs: Beliefs, maxSteps: number): VortexFit {
  let fit = linearize(start, evidence, beliefs);
  let step = fit.system.solve();
  for (let count = 0, share = 1; count < maxSteps && share > 0.03; count++) {
    const trial = linearize(stepped(fit.vortex, step, share), evidence, beliefs);
    if (!(trial.cost < fit.cost)) {
      share /= 2.5;
      continue;
    }
    if (fit.cost - trial.cost < 5e-4 * fit.cost) return trial;
    [fit, step, share] = [trial, trial.system.solve(), 1];
  }
  return fit;
}
