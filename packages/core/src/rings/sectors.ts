import { harmonicRow } from '../math/harmonics.js';
import { leastBy } from '../math/statistics.js';
import type { Ring } from './ring.js';

export const SECTOR_DEG = 3;
export const SECTOR_COUNT = 360 / SECTOR_DEG;
/** Harmonics in the smooth curve that guides unfolding. */
export const GUIDE_ORDER = 4;

/** Points that agree less than this (1 is all alike, 0 is all over the interval) make no sector. */
const MIN_AGREEMENT = 0.6;
/** The scale on which to average velocities that cannot be aliased. */
const UNALIASED_SCALE_MS = 128;

/** The mean of a few degrees of a ring. Unfolding these is quicker and steadier than unfolding points. */
export interface Sector {
  index: number;
  velocityMs: number;
  /** Twice the Nyquist velocity; 0 where nothing is folded. */
  intervalMs: number;
  weight: number;
  /** The harmonic basis at the sector's azimuth. */
  row: number[];
}

function sectorIndex(azimuthDeg: number): number {
  return Math.floor(azimuthDeg / SECTOR_DEG) % SECTOR_COUNT;
}

/** Averages the points not marked in `skip` as phases, so that a fold inside a sector does no harm. */
export function averageSectors(ring: Ring, skip: readonly boolean[]): Sector[] {
  const { azimuthsDeg, velocitiesMs, nyquistMs } = ring;
  const sectors: Sector[] = [];
  for (let i = 0; i < azimuthsDeg.length; ) {
    const index = sectorIndex(azimuthsDeg[i]);
    const nyquist = nyquistMs[i];
    const phasePerMs = Math.PI / (nyquist || UNALIASED_SCALE_MS);
    let sin = 0;
    let cos = 0;
    let azimuthSum = 0;
    let count = 0;
    for (; i < azimuthsDeg.length && sectorIndex(azimuthsDeg[i]) === index; i++) {
      if (skip[i] || nyquistMs[i] !== nyquist) continue;
      sin += Math.sin(velocitiesMs[i] * phasePerMs);
      cos += Math.cos(velocitiesMs[i] * phasePerMs);
      azimuthSum += azimuthsDeg[i];
      count++;
    }
    if (count === 0 || sin * sin + cos * cos < (MIN_AGREEMENT * count) ** 2) continue;
    sectors.push({
      index,
      velocityMs: Math.atan2(sin, cos) / phasePerMs,
      intervalMs: 2 * nyquist,
      weight: Math.min(count, 3) / 3,
      row: harmonicRow(azimuthSum / count, GUIDE_ORDER),
    });
  }
  return sectors;
}

/** `velocityMs` moved by whole intervals to lie nearest `referenceMs`. */
export function foldToward(velocityMs: number, referenceMs: number, intervalMs: number): number {
  return intervalMs ? velocityMs + intervalMs * Math.round((referenceMs - velocityMs) / intervalMs) : velocityMs;
}

/** Sectors further apart than this do not vouch for each other. */
const MAX_RUN_GAP = 4;
/** A sector further than this share of the interval from where the run was heading may hide a fold. */
const MAX_RUN_STEP = 0.25;
const UNALIASED_STEP_MS = 15;
/** A run's slope is taken over this many sectors. */
const SLOPE_SECTORS = 3;

function stepsBetween(before: Sector, after: Sector): number {
  return (after.index - before.index + SECTOR_COUNT) % SECTOR_COUNT;
}

/** The sector's velocity unfolded to continue the run, if it does continue it. */
function continuation(run: readonly Sector[], sector: Sector): number | undefined {
  const last = run[run.length - 1];
  const earlier = run[run.length - SLOPE_SECTORS];
  const steps = stepsBetween(last, sector);
  if (steps > MAX_RUN_GAP || last.intervalMs !== sector.intervalMs) return undefined;
  const slopeMs = earlier ? (last.velocityMs - earlier.velocityMs) / stepsBetween(earlier, last) : 0;
  const toleranceMs = MAX_RUN_STEP * sector.intervalMs || UNALIASED_STEP_MS;
  // The run may keep its slope or level off, as it does at a peak.
  for (const expectedMs of [last.velocityMs + slopeMs * steps, last.velocityMs]) {
    const velocityMs = foldToward(sector.velocityMs, expectedMs, sector.intervalMs);
    if (Math.abs(velocityMs - expectedMs) <= toleranceMs) return velocityMs;
  }
  return undefined;
}

/** Where to start chaining: after the widest gap, or else where the ring is flattest. */
function chainStart(sectors: readonly Sector[]): number {
  const before = (i: number, back: number): Sector => sectors[(i + back * (sectors.length - 1)) % sectors.length];
  const stepMs = (a: Sector, b: Sector): number => Math.abs(foldToward(b.velocityMs - a.velocityMs, 0, b.intervalMs));
  const cost = (i: number): number => {
    const steps = stepsBetween(before(i, 1), sectors[i]);
    return steps > MAX_RUN_GAP ? -steps : stepMs(before(i, 1), sectors[i]) + stepMs(before(i, 2), before(i, 1));
  };
  return leastBy(sectors.keys(), cost) ?? 0;
}

/**
 * Splits sectors into smooth runs and unfolds each along itself, which follows an eyewall that no few harmonics can.
 * A run is then off by a whole number of intervals at most.
 */
export function chainRuns(sectors: Sector[]): Sector[][] {
  const start = chainStart(sectors);
  const runs: Sector[][] = [];
  for (let i = 0; i < sectors.length; i++) {
    const sector = sectors[(start + i) % sectors.length];
    const run = runs.at(-1);
    const velocityMs = run && continuation(run, sector);
    if (run && velocityMs !== undefined) {
      sector.velocityMs = velocityMs;
      run.push(sector);
    } else {
      runs.push([sector]);
    }
  }
  return runs;
}
