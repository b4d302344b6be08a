import { RADIANS } from '../math/angles.js';
import { clamp } from '../math/statistics.js';
import type { VelocitySweep, Volume } from '../volume.js';
import { type Cell, readCellRing, STORM_RANGE_M } from './cells.js';
import { fitVortex, type VortexFit } from './fit-vortex.js';
import { cutsAt, rangesFrom } from './samples.js';
import { cycloneBeliefs } from './search.js';
import { distanceKm, radiusKm, type Vortex } from './vortex.js';

/** In radii of maximum wind: cells are read out to the first, and count for half at the second. */
const [REACH_RADII, CORE_RADII] = [2.6, 1.6];
const CELLS_PER_RADIUS = 7;
/** The cells within one radius of maximum wind count as this many independent ones, each good to `SPREAD_MS`. */
const INDEPENDENT_CELLS = 40;
const SPREAD_MS = 5;

/** An even net of cells over the core, at about the center's height. */
function coreCells({ site }: Volume, cuts: readonly VelocitySweep[], vortex: Vortex): Cell[] {
  const reachKm = REACH_RADII * radiusKm(vortex);
  const stepM = (1000 * radiusKm(vortex)) / CELLS_PER_RADIUS;
  const firstM = Math.max(1000 * (distanceKm(vortex) - reachKm), 3000);
  const lastM = Math.min(1000 * (distanceKm(vortex) + reachKm), STORM_RANGE_M);
  const inCore = (x: number, y: number): boolean => (x - vortex.x) ** 2 + (y - vortex.y) ** 2 < reachKm ** 2;
  return rangesFrom(firstM, lastM, 0, stepM, stepM).flatMap((rangeM) => {
    const stepDeg = clamp(stepM / rangeM / RADIANS, 1, 30);
    for (const cut of cutsAt(cuts, rangeM)) {
      const ring = readCellRing(cut, site.antennaHeightM, rangeM, stepDeg, inCore);
      if (ring) return ring.cells;
    }
    return [];
  });
}

/** Far from the core, a storm's lopsidedness says more than its center does. So the last fits look at the core alone. */
export function refineOnCore(
  volume: Volume,
  cuts: readonly VelocitySweep[],
  whole: Vortex,
  prior = cycloneBeliefs(Math.sign(whole.rotationMs)),
): VortexFit & { cells: Cell[] } {
  const beliefs = { ...prior };
  for (const name of ['eastMs', 'northMs'] as const) beliefs[name] = [whole[name], 4];
  const once = (vortex: Vortex): VortexFit & { cells: Cell[] } => {
    const cells = coreCells(volume, cuts, vortex);
    const weights = cells.map(({ x, y }) => {
      const radii = Math.hypot(x - vortex.x, y - vortex.y) / radiusKm(vortex);
      return INDEPENDENT_CELLS / (Math.PI * CELLS_PER_RADIUS ** 2) / SPREAD_MS ** 2 / (1 + (radii / CORE_RADII) ** 4);
    });
    // With few cells, the center stays where the whole storm put it.
    const near = { ...beliefs, x: [whole.x, 15], y: [whole.y, 15] } as typeof beliefs;
    return { ...fitVortex(vortex, { cells, weights, refold: true }, near, 15), cells };
  };
  return once(once(whole).vortex);
}
