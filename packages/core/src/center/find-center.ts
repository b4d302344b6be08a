import { tidy } from '../level.js';
import { RADIANS, wrap360 } from '../math/angles.js';
import type { CenterFix } from '../storm.js';
import type { VelocitySweep, Volume } from '../volume.js';
import { type Cell, stormCuts } from './cells.js';
import type { Beliefs, VortexFit } from './fit-vortex.js';
import { inflowMs, isStorm } from './is-storm.js';
import { refineOnCore } from './refine.js';
import { CENTER_RISE_M, sampleLowLevels, unfoldCells } from './samples.js';
import { stormInflowMs } from './screen.js';
import { overheadBeliefs, searchVortex } from './search.js';
import { distanceKm, radiusKm, type Vortex } from './vortex.js';

const MIN_CELLS = 300;
/** The core ends this many radii of maximum wind from the center. */
const CORE_RADII = 1.5;
/** Cells needed in the far half of the eyewall, on each side of the line of sight, to fix the distance. */
const MIN_FLANK_CELLS = 5;
/**
 * From inside the eye, a weak vortex further off looks much like a strong one overhead. The second stands unless it fits
 * worse by more than this.
 */
const NEARER = { weakMs: 40, extraCost: 8 };

/** A storm as the radar alone sees it. */
export interface FoundStorm {
  fix: CenterFix;
  /** At about the top of the inflow layer. */
  vortex: Vortex;
  cuts: VelocitySweep[];
}

/** The distance shows only in the Doppler couplet: the eyewall, to the left and to the right of the center. */
function seesCore(vortex: Vortex, cells: readonly Cell[]): boolean {
  const { x, y } = vortex;
  const [radius, distance] = [radiusKm(vortex), distanceKm(vortex)];
  if (distance < radius) return true;
  const beyond = cells.filter(
    (cell) => Math.hypot(cell.x - x, cell.y - y) < CORE_RADII * radius && Math.hypot(cell.x, cell.y) > distance,
  );
  const across = (cell: Cell): number => (cell.x * y - cell.y * x) / distance;
  return [-1, 1].every((side) => beyond.filter((cell) => side * across(cell) > radius / 2).length >= MIN_FLANK_CELLS);
}

/** The added terms stand for errors in the model's shape, which the fit cannot see. */
function describe({ vortex, system }: VortexFit, inSight: boolean): CenterFix {
  const { x, y } = vortex;
  const covariance = system.covariance();
  const [radius, distance] = [radiusKm(vortex), distanceKm(vortex)];
  const bearingDeg = wrap360(Math.atan2(x, y) / RADIANS);
  if (!inSight) {
    const acrossKm =
      Math.sqrt(covariance[0][0] * y * y - 2 * covariance[0][1] * x * y + covariance[1][1] * x * x) / distance;
    return tidy({
      bearingDeg,
      bearingUncertaintyDeg: Math.min(Math.hypot((1.64 * acrossKm) / distance / RADIANS, 3), 180),
    });
  }
  const errorKm = Math.hypot(1.52 * Math.sqrt(covariance[0][0] + covariance[1][1]), 0.04 * radius);
  const meters = (km: number): number => 100 * Math.round(10 * km);
  return tidy({
    bearingDeg,
    bearingUncertaintyDeg: errorKm < distance ? Math.asin(errorKm / distance) / RADIANS : 180,
    distanceM: meters(distance),
    centerUncertaintyM: meters(errorKm),
    maxWindRadiusM: meters(radius),
    maxWindRadiusUncertaintyM: meters(radius * Math.hypot(1.64 * Math.sqrt(covariance[2][2]), 0.12)),
  });
}

function mayBeNearer(vortex: Vortex): boolean {
  return distanceKm(vortex) < radiusKm(vortex) && Math.abs(vortex.rotationMs) < NEARER.weakMs;
}

export function findStorm(volume: Volume): FoundStorm | undefined {
  const cuts = stormCuts(volume);
  const rings = sampleLowLevels(volume, cuts);
  if (rings.reduce((count, { cells }) => count + cells.length, 0) < MIN_CELLS) return undefined;
  const spin = volume.site.latitude < 0 ? -1 : 1;
  const search = (beliefs?: Beliefs): (FoundStorm & { cost: number }) | undefined => {
    const whole = searchVortex(rings, spin, (volume.site.antennaHeightM + CENTER_RISE_M) / 1000, beliefs);
    const core = refineOnCore(volume, cuts, whole.vortex, beliefs);
    const candidate = { rings, whole: whole.vortex, core: core.vortex, coreCells: core.cells };
    if (!isStorm(candidate, spin, () => inflowMs(volume, cuts, unfoldCells))) return undefined;
    const inSight = seesCore(core.vortex, core.cells);
    const fit = inSight ? core : whole;
    return { fix: describe(fit, inSight), vortex: fit.vortex, cuts, cost: whole.cost };
  };
  const free = search();
  // Inflow from all sides says where the center is.
  if ((free && !mayBeNearer(free.vortex)) || stormInflowMs(volume) === 0) return free;
  const overhead = search(overheadBeliefs(spin));
  return overhead && overhead.cost < (free?.cost ?? Infinity) + NEARER.extraCost ? overhead : free;
}

/**
 * A tropical cyclone's center from Doppler velocity alone. Gives only the bearing if the radar does not see the core,
 * and nothing if there is no vortex.
 */
export function findCenter(volume: Volume): CenterFix | undefined {
  return findStorm(volume)?.fix;
}
