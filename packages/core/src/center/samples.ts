import { beamRiseM } from '../beam.js';
import { harmonicRow } from '../math/harmonics.js';
import { leastBy } from '../math/statistics.js';
import { foldToward, GUIDE_ORDER, SECTOR_COUNT, SECTOR_DEG, type Sector } from '../rings/sectors.js';
import { findGuide } from '../rings/unfold.js';
import type { VelocitySweep, Volume } from '../volume.js';
import { type CellRing, readCellRing, STORM_RANGE_M } from './cells.js';

/** Above the inflow layer, and below where the vortex weakens or leans much. */
export const CENTER_RISE_M = 2000;
const MAX_RISE_M = 5000;
const MIN_CELLS = 15;

/** Ranges that grow by `share` each, and by `minStepM` to `maxStepM`. */
export function rangesFrom(firstM: number, lastM: number, share: number, minStepM: number, maxStepM: number): number[] {
  const rangesM: number[] = [];
  for (let m = firstM; m <= lastM; m += Math.min(Math.max(share * m, minStepM), maxStepM)) rangesM.push(m);
  return rangesM;
}

/** Unfolds the cells in place, by the ring alone. */
export function unfoldCells(ring: CellRing): CellRing {
  const sectors = ring.cells.map(
    ({ azimuthDeg, velocityMs, intervalMs }): Sector => ({
      index: Math.floor(azimuthDeg / SECTOR_DEG) % SECTOR_COUNT,
      velocityMs,
      intervalMs,
      weight: 1,
      row: harmonicRow(azimuthDeg, GUIDE_ORDER),
    }),
  );
  if (!sectors.some(({ intervalMs }) => intervalMs > 0)) return ring;
  const guide = findGuide(sectors.filter(({ index }, i) => index !== sectors[i - 1]?.index));
  for (const cell of ring.cells)
    cell.velocityMs = foldToward(cell.velocityMs, guide.at(cell.azimuthDeg), cell.intervalMs);
  return ring;
}

/** The cuts that pass a range within the lower troposphere, the one nearest the center's height first. */
export function cutsAt(cuts: readonly VelocitySweep[], rangeM: number): VelocitySweep[] {
  const riseM = ({ elevationDeg }: VelocitySweep): number => beamRiseM(rangeM, elevationDeg);
  return cuts
    .filter((cut) => riseM(cut) <= MAX_RISE_M)
    .sort((a, b) => Math.abs(riseM(a) - CENTER_RISE_M) - Math.abs(riseM(b) - CENTER_RISE_M));
}

/** The low-level flow as far out as the radar sees it, each ring unfolded by itself. Rings with little echo are left empty. */
export function sampleLowLevels({ site }: Volume, cuts: readonly VelocitySweep[]): CellRing[] {
  return rangesFrom(3000, STORM_RANGE_M, 0.14, 1500, 7000).flatMap((rangeM) => {
    const rings = cutsAt(cuts, rangeM)
      .slice(0, 2)
      .flatMap((cut) => readCellRing(cut, site.antennaHeightM, rangeM, SECTOR_DEG) ?? []);
    // The second choice of height wins only with clearly more echo.
    const ring = leastBy(rings, (each) => -each.cells.length * (each === rings[0] ? 1.3 : 1));
    if (!ring) return [];
    return ring.cells.length < MIN_CELLS ? { ...ring, cells: [] } : unfoldCells(ring);
  });
}
