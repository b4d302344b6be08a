import type { VelocitySweep, Volume } from '../data/volume.js';
import { LeastSquares } from '../math/least-squares.js';
import { SECTOR_COUNT } from '../rings/sectors.js';
import { patchLengthM, stormCuts } from './observe.js';
import { echoShare, inflowMs, isRingedByRain, unfoldRing } from './ring-signs.js';
import { CutReader, type SuperobRing } from './superobs.js';

/** The lowest cut above this is looked at: it clears most ground, and stays in the inflow for some way. */
export const SCREEN_ELEVATION_DEG = 1.05;
const RANGES_KM = [4, 7, 11, 16, 22, 30, 39, 49, 58];
const MIN_ECHO_SHARE = 0.3;
/** Each sign is well short of what a core does to a ring, so that the full search has the last word. */
const SIGNS = { strongMs: 17, bendShare: 0.25, fallMs: 5, inflowMs: 3.5 };
/** The prior on the offset and the two harmonics, in units of one residual. It steadies them across gaps. */
const PRIOR_SDS = [1, 30, 30, 2, 2];
/** No sample volume without a cyclone has two thirds of this inflow on its lowest cut. */
export const STORM_INFLOW_MS = 4;

function shapeOf(ring: SuperobRing): { offsetMs: number; speedMs: number; bendMs: number } {
  const system = new LeastSquares(PRIOR_SDS.length);
  for (const [i, sd] of PRIOR_SDS.entries()) system.addPrior(i, sd);
  for (const { east, north, velocityMs } of unfoldRing(ring))
    system.add([1, east, north, 2 * east * north, north * north - east * east], velocityMs);
  const [offsetMs, ...terms] = system.solve();
  return { offsetMs, speedMs: Math.hypot(terms[0], terms[1]), bendMs: Math.hypot(terms[2], terms[3]) };
}

function showsSigns(rings: readonly SuperobRing[]): boolean {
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
  const { antennaHeightM } = volume.site;
  const cuts = stormCuts(volume);
  const ringsOf = (cut: VelocitySweep): SuperobRing[] => {
    const reader = new CutReader(cut, antennaHeightM);
    return RANGES_KM.flatMap(
      (km) => reader.ring(1000 * km, patchLengthM(1000 * km, cut.elevationDeg), SECTOR_COUNT) ?? [],
    );
  };
  const cut = cuts.find(({ elevationDeg }) => elevationDeg >= SCREEN_ELEVATION_DEG) ?? cuts.at(-1);
  if (!cut) return false;
  const rings = ringsOf(cut);
  return (
    isRingedByRain(rings) || showsSigns(rings) || inflowMs(ringsOf(cuts[0]).slice(2), antennaHeightM) >= STORM_INFLOW_MS
  );
}
