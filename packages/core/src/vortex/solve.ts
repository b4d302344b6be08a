import type { Cell } from '../center/cells.js';
import { missMs } from '../center/fit-vortex.js';
import { applyRow, type SparseRow, SparseSystem } from '../math/sparse-system.js';
import { quantile, robustSpread, rootMeanSquare } from '../math/statistics.js';
import type { Basis } from './basis.js';

/** Cells within an area this large share their eddies, and so count as one. */
const EDDY_AREA_KM2 = 35;
const FIRST_SCATTER_MS = 2;
const MIN_SCATTER_MS = 0.6;
/** Cells further than this many scatters from the model count for little. */
const ROBUST_SCATTERS = 3;
/** With a tenth of the cells this near a fold, some have been folded to the model that should have corrected it. */
export const MAX_FOLD_RISK = 0.35;

export interface Observation {
  cell: Cell;
  modelMs: number;
  row: SparseRow;
  /** The share of one independent observation that it is worth. */
  worth: number;
  /** What it errs by, beside the scatter that all share. */
  blurMs: number;
}

export interface Solution {
  system: SparseSystem;
  unknowns: Float64Array;
  /** Of the cells about the model. */
  rmsMs: number;
  /** How near the cells' misses come to a fold: 1 is half a Nyquist interval. */
  foldRisk: number;
}

/** The worth of a cell that stands for this area. */
export function areaWorth(areaKm2: number): number {
  return areaKm2 / (areaKm2 + EDDY_AREA_KM2);
}

/** Fits the basis under a robust loss, folding each cell toward the model. */
export function solveLayer(observations: readonly Observation[], basis: Basis): Solution {
  let system = new SparseSystem([]);
  let unknowns: Float64Array = new Float64Array(basis.spreads.length);
  let missesMs = observations.map(({ cell, modelMs }) => missMs(modelMs, cell));
  let scatterMs = FIRST_SCATTER_MS;
  // The first pass only finds the scatter and the folds, and a third of the cells is enough for that.
  for (const stride of [3, 1]) {
    const robustMs = ROBUST_SCATTERS * Math.max(robustSpread(missesMs), MIN_SCATTER_MS);
    system = new SparseSystem(basis.spreads);
    for (let i = 0; i < observations.length; i += stride) {
      const { row, worth, blurMs } = observations[i];
      const weight = (stride * worth) / (scatterMs ** 2 + blurMs ** 2) / (1 + (missesMs[i] / robustMs) ** 2);
      system.add(row, applyRow(row, unknowns) + missesMs[i], weight);
    }
    unknowns = system.solve();
    missesMs = observations.map(({ cell, modelMs, row }) => missMs(modelMs + applyRow(row, unknowns), cell));
    scatterMs = Math.max(robustSpread(missesMs), MIN_SCATTER_MS);
  }
  return {
    system,
    unknowns,
    rmsMs: rootMeanSquare(missesMs.filter((ms) => Math.abs(ms) <= ROBUST_SCATTERS * scatterMs)),
    foldRisk: quantile(
      observations.map(({ cell }, i) => (2 * Math.abs(missesMs[i])) / (cell.intervalMs || Infinity)),
      0.9,
    ),
  };
}
