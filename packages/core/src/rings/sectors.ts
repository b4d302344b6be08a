import { harmonicRow } from '../math/harmonics.js';
import type { Ring } from './ring.js';

const SECTOR_DEG = 3;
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

export function sectorIndex(azimuthDeg: number): number {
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
/** A step of more than this share of the interval may hide a fold. */
const MAX_RUN_STEP = 0.25;

function continues(before: Sector, sector: Sector): boolean {
  if ((sector.index - before.index + SECTOR_COUNT) % SECTOR_COUNT > MAX_RUN_GAP) return false;
  if (before.intervalMs !== sector.intervalMs) return false;
  const stepMs = foldToward(sector.velocityMs, before.velocityMs, sector.intervalMs) - before.velocityMs;
  return Math.abs(stepMs) <= MAX_RUN_STEP * (sector.intervalMs || 60);
}

/**
 * Splits sectors into runs of small steps and unfolds each along itself, which follows an eyewall that no few
 * harmonics can. A run is then off by a whole number of intervals at most.
 */
export function chainRuns(sectors: Sector[]): Sector[][] {
  const count = sectors.length;
  const firstBreak = sectors.findIndex((sector, i) => !continues(sectors[(i + count - 1) % count], sector));
  const runs: Sector[][] = [];
  for (let i = 0; i < count; i++) {
    const sector = sectors[(i + Math.max(firstBreak, 0)) % count];
    const run = runs.at(-1);
    const before = run?.at(-1);
    if (run && before && continues(before, sector)) {
      sector.velocityMs = foldToward(sector.velocityMs, before.velocityMs, sector.intervalMs);
      run.push(sector);
    } else {
      runs.push([sector]);
    }
  }
  return runs;
}
