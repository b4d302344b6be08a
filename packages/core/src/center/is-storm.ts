import { dot, LeastSquares } from '../math/least-squares.js';
import { quantile } from '../math/statistics.js';
import type { VelocitySweep, Volume } from '../volume.js';
import { type Cell, type CellRing, readCellRing } from './cells.js';
import { missMs } from './fit-vortex.js';
import { rangesFrom } from './samples.js';
import { distanceKm, radiusKm, type Vortex, windAlong } from './vortex.js';

/** A vortex must leave no more than this share of what a uniform wind leaves unexplained: in its core, or far from it. */
const MAX_UNEXPLAINED = { core: 0.4, outside: 0.6, overhead: 0.75 };
/** It must blow at tropical-storm force, and be wider than a thunderstorm's and narrower than a winter storm's. */
const MIN_ROTATION_MS = { peak: 20, seen: 17 };
const RADIUS_KM = { min: 5, max: 110, unseenMax: 70 };
const MAX_DISTANCE_KM = 260;
const MAX_MISS_MS = 7;
/** Any model can be folded to within a miss of 0.37 Nyquist intervals, so a miss near that proves nothing. */
const MAX_MISS_INTERVALS = 0.13;
const MIN_CORE_CELLS = 100;
/** Round a center that is nearly overhead: the share of the eyewall with echo, that of a dry eye, and the least inflow. */
const OVERHEAD = { minWall: 0.75, maxEye: 0.25, minInflowMs: { dry: 2.5, turning: 4.5, alone: 6.5 }, inflowTopKm: 0.8 };
/** Misses are compared at this rank, so that a quarter of the cells can be wrongly unfolded. */
const MISS_RANK = 0.75;

export interface Candidate {
  rings: CellRing[];
  whole: Vortex;
  core: Vortex;
  coreCells: Cell[];
}

/** A uniform wind with shear, fitted robustly: what the radar would see with no storm. */
function plainFlow(cells: readonly Cell[]): (cell: Cell) => number {
  const rowOf = ({ east, north, heightKm }: Cell): number[] => [east, north, east * heightKm, north * heightKm, 1];
  const rows = cells.map(rowOf);
  let coefficients: number[] | undefined;
  for (let pass = 0; pass < 3; pass++) {
    const system = new LeastSquares(5);
    for (const index of [2, 3]) system.damp(index, 0.3);
    for (const [i, { velocityMs }] of cells.entries())
      system.add(
        rows[i],
        velocityMs,
        coefficients ? 1 / (1 + ((velocityMs - dot(coefficients, rows[i])) / 6) ** 2) : 1,
      );
    coefficients = system.solve();
  }
  return (cell) => dot(coefficients ?? [], rowOf(cell));
}

/** The vortex's miss, its share of the plain flow's, and the fastest rotation that the beams see. */
function compare(
  vortex: Vortex,
  cells: readonly Cell[],
  plain: (cell: Cell) => number,
): { leftMs: number; share: number; seenMs: number } {
  const alone = { ...vortex, inflowMs: 0, eastMs: 0, northMs: 0, eastShearMs: 0, northShearMs: 0 };
  const modelMs = cells.map((cell) => windAlong(vortex, cell));
  const missesMs = cells.map((cell, i) => missMs(modelMs[i], cell));
  const leftMs = quantile(missesMs.map(Math.abs), MISS_RANK);
  const plainMs = cells.map((cell, i) => Math.abs(modelMs[i] + missesMs[i] - plain(cell)));
  const byChance =
    leftMs >
    MAX_MISS_INTERVALS *
      quantile(
        cells.map(({ intervalMs }) => intervalMs || Infinity),
        0.5,
      );
  return {
    leftMs,
    share: byChance ? 1 : leftMs / quantile(plainMs, MISS_RANK),
    seenMs: quantile(
      cells.map((cell) => Math.abs(windAlong(alone, cell))),
      0.99,
    ),
  };
}

export function echoShare(rings: readonly CellRing[]): number {
  const count = (kind: 'cells' | 'empty'): number => rings.reduce((sum, ring) => sum + ring[kind].length, 0);
  return count('cells') / (count('cells') + count('empty'));
}

/** The strongest low-level flow in toward the radar from all sides, of the rings where it is `minShare` of the wind. */
export function inflowMs(
  { site }: Volume,
  [lowest]: readonly VelocitySweep[],
  unfold: (ring: CellRing) => CellRing,
  minShare = 0,
): number {
  const meansMs = rangesFrom(10_000, 60_000, 0.2, 0, Infinity).map((rangeM) => {
    const ring = readCellRing(lowest, site.antennaHeightM, rangeM, 3);
    if (
      !ring ||
      ring.heightKm - site.antennaHeightM / 1000 > OVERHEAD.inflowTopKm ||
      !(echoShare([ring]) >= OVERHEAD.minWall)
    )
      return 0;
    const system = new LeastSquares(3);
    for (const { east, north, velocityMs } of unfold(ring).cells) system.add([1, east, north], velocityMs);
    const [outwardMs, eastMs, northMs] = system.solve();
    return -outwardMs >= minShare * Math.hypot(eastMs, northMs) ? -outwardMs : 0;
  });
  return Math.max(...meansMs);
}

/** Rain all round, and none over the radar. */
export function isRingedByRain(rings: readonly CellRing[]): boolean {
  return rings.some(({ rangeKm }) => {
    const between = (from: number, to: number): CellRing[] =>
      rings.filter((ring) => ring.rangeKm >= from && ring.rangeKm <= to);
    return (
      rangeKm <= 50 &&
      echoShare(between(rangeKm, 1.5 * rangeKm)) >= OVERHEAD.minWall &&
      echoShare(between(0, rangeKm / 2.5)) <= OVERHEAD.maxEye
    );
  });
}

/**
 * With the center nearly overhead, the rotation crosses every beam and hardly shows. The inflow does, and so does the
 * eye.
 */
export function isStorm(
  { rings, whole, core, coreCells }: Candidate,
  spin: number,
  lowInflowMs: () => number,
): boolean {
  const all = rings.flatMap(({ cells }) => cells);
  const plain = plainFlow(all);
  const isCyclone = (vortex: Vortex, maxRadiusKm: number): boolean =>
    vortex.rotationMs * spin >= Math.max(MIN_ROTATION_MS.peak, Math.abs(vortex.inflowMs)) &&
    radiusKm(vortex) >= RADIUS_KM.min &&
    radiusKm(vortex) <= maxRadiusKm &&
    distanceKm(vortex) <= MAX_DISTANCE_KM;
  const inCore =
    coreCells.length >= MIN_CORE_CELLS && isCyclone(core, RADIUS_KM.max) && compare(core, coreCells, plain);
  const explains = ({ leftMs, share, seenMs }: ReturnType<typeof compare>, maxShare: number): boolean =>
    leftMs <= MAX_MISS_MS && share <= maxShare && seenMs >= MIN_ROTATION_MS.seen;
  if (inCore && explains(inCore, MAX_UNEXPLAINED.core)) return true;
  if (distanceKm(core) > radiusKm(core))
    return isCyclone(whole, RADIUS_KM.unseenMax) && explains(compare(whole, all, plain), MAX_UNEXPLAINED.outside);
  if (!inCore || inCore.leftMs > MAX_MISS_MS) return false;
  const wall = rings.filter(
    ({ rangeKm }) => rangeKm >= radiusKm(core) && rangeKm <= 1.5 * radiusKm(core) + distanceKm(core),
  );
  if (isRingedByRain(rings)) return lowInflowMs() >= OVERHEAD.minInflowMs.dry;
  const sign = inCore.share <= MAX_UNEXPLAINED.overhead ? 'turning' : 'alone';
  return echoShare(wall) >= OVERHEAD.minWall && lowInflowMs() >= OVERHEAD.minInflowMs[sign];
}
