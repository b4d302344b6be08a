import { harmonicRow } from '../math/harmonics.js';
import { LeastSquares } from '../math/least-squares.js';
import { SECTOR_DEG } from '../rings/sectors.js';
import type { Volume } from '../volume.js';
import { type CellRing, readCellRing, stormCuts } from './cells.js';
import { echoShare, inflowMs, isRingedByRain } from './is-storm.js';
import { unfoldCells } from './samples.js';

/** The lowest cut above this is looked at: it clears most ground, and stays in the inflow for some way. */
export const SCREEN_ELEVATION_DEG = 1.05;
const RANGES_KM = [4, 7, 11, 16, 22, 30, 39, 49, 58];
const MIN_ECHO_SHARE = 0.3;
/** Each sign is well short of what a core does to a ring, so that the full search has the last word. */
const SIGNS = { strongMs: 17, bendShare: 0.25, fallMs: 5, inflowMs: 3.5 };
/** Damping of the offset and the two harmonics, in units of one cell's scatter. It steadies them across gaps. */
const DAMPING = [1, 30, 30, 2, 2];

/** No sample volume without a cyclone has two thirds of this inflow on its lowest cut. */
const STORM_INFLOW_MS = 4;
/** Beside a storm, a gap in curved flow can pass for inflow, but only for less than this share of the wind. */
const MIN_INFLOW_SHARE = 0.25;

const verdicts = new WeakMap<Volume, boolean>();
const inflows = new WeakMap<Volume, number>();

/** The flow in toward the radar from all sides, if it is as strong as round a storm's center, and otherwise zero. */
export function stormInflowMs(volume: Volume): number {
  const cuts = stormCuts(volume);
  const strongestMs =
    inflows.get(volume) ?? (cuts.length > 0 ? inflowMs(volume, cuts, unfoldCells, MIN_INFLOW_SHARE) : 0);
  inflows.set(volume, strongestMs);
  return strongestMs >= STORM_INFLOW_MS ? strongestMs : 0;
}

function shapeOf(ring: CellRing): { offsetMs: number; speedMs: number; bendMs: number } {
  const system = new LeastSquares(DAMPING.length);
  for (const [i, spread] of DAMPING.entries()) system.damp(i, spread);
  const row: number[] = [];
  for (const { azimuthDeg, velocityMs } of unfoldCells(ring).cells)
    system.add(harmonicRow(azimuthDeg, 2, row), velocityMs);
  const [offsetMs, ...terms] = system.solve();
  return { offsetMs, speedMs: Math.hypot(terms[0], terms[1]), bendMs: Math.hypot(terms[2], terms[3]) };
}

function showsSigns(volume: Volume): boolean {
  const cuts = stormCuts(volume);
  const cut = cuts.find(({ elevationDeg }) => elevationDeg >= SCREEN_ELEVATION_DEG) ?? cuts.at(-1);
  if (!cut) return false;
  const rings = RANGES_KM.flatMap((km) => readCellRing(cut, volume.site.antennaHeightM, 1000 * km, SECTOR_DEG) ?? []);
  if (isRingedByRain(rings)) return true;
  let fastestMs = 0;
  return rings.some((ring) => {
    if (!(echoShare([ring]) >= MIN_ECHO_SHARE)) return false;
    const { offsetMs, speedMs, bendMs } = shapeOf(ring);
    fastestMs = Math.max(fastestMs, speedMs);
    const curved = speedMs + bendMs >= SIGNS.strongMs && bendMs >= SIGNS.bendShare * speedMs;
    return curved || fastestMs - speedMs >= SIGNS.fallMs || -offsetMs >= SIGNS.inflowMs;
  });
}

/**
 * A few rings of two cuts say whether a storm's core could be near: an eye, strong curved flow, wide rings that read less
 * than narrow ones, or inflow from all sides. Most volumes show none, and are spared the search.
 */
export function mayHoldCore(volume: Volume): boolean {
  const verdict = verdicts.get(volume) ?? (showsSigns(volume) || stormInflowMs(volume) > 0);
  verdicts.set(volume, verdict);
  return verdict;
}
