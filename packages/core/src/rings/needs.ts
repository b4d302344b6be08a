import { type AntennaHeights, resolveHeights } from '../analysis/heights.js';
import { resolveOptions, type Settings, type Wanted } from '../analysis/options.js';
import type { VelocitySweep } from '../data/volume.js';
import { slantRangeToM } from '../geometry/beam.js';
import { STORM_RANGE_M } from '../observe/observe.js';
import { SCREEN_ELEVATION_DEG } from '../observe/screen.js';
import { groupByElevation, operationalGroup, reachingGroups } from './select.js';

/** How far a real cut can lie from its elevation in the scan pattern. */
export const ELEVATION_TOLERANCE_DEG = 0.2;

/** A cut with velocity, as the scan pattern announces it. */
export interface PlannedCut {
  cut: number;
  elevationDeg: number;
}

/** The nearest and furthest that a planned elevation's ring can turn out to be. */
function rangeBounds([{ elevationDeg }]: PlannedCut[], riseM: number): number[] {
  return [1, -1].map((side) => slantRangeToM(riseM, elevationDeg + side * ELEVATION_TOLERANCE_DEG));
}

/** Of the elevations not yet decoded, those that could still give a better ring than the decoded ones do. */
function rivals(open: PlannedCut[][], decoded: VelocitySweep[][], riseM: number, settings: Settings): PlannedCut[][] {
  const missM = (rangeM: number): number => Math.abs(rangeM - settings.targetRangeM);
  const reaching = reachingGroups(decoded, riseM, settings);
  const bestM =
    typeof reaching === 'string'
      ? Math.min(...open.map((group) => Math.max(...rangeBounds(group, riseM).map(missM))))
      : missM(slantRangeToM(riseM, operationalGroup(reaching, riseM, settings)[0].elevationDeg));
  return open.filter((group) => {
    const [nearM, farM] = rangeBounds(group, riseM);
    return Math.max(nearM - settings.targetRangeM, settings.targetRangeM - farM, 0) <= bestM;
  });
}

/** The lowest, up to any that could turn out to be the one that is screened for a storm. */
function screenedGroups(planned: readonly PlannedCut[]): PlannedCut[][] {
  const groups = groupByElevation(planned);
  const sure = groups.findIndex(([{ elevationDeg }]) => elevationDeg >= SCREEN_ELEVATION_DEG + ELEVATION_TOLERANCE_DEG);
  return sure < 0 ? groups : groups.slice(0, sure + 1);
}

/**
 * The cuts to decode next. Asking again with what was decoded, until none are left, gives the same winds as decoding
 * them all, unless `mayHoldCore` is true of the volume: then ask again with `findCenter`.
 */
export function cutsNeeded(
  planned: readonly PlannedCut[],
  decoded: readonly VelocitySweep[],
  radar: AntennaHeights,
  wanted: Wanted,
): number[] {
  const settings = resolveOptions(wanted.options);
  const open = groupByElevation(planned).filter(
    (group) => !group.some(({ cut }) => decoded.some((sweep) => sweep.cut === cut)),
  );
  const done = groupByElevation(decoded);
  const screened = screenedGroups(planned).map(([first]) => first);
  const needed = open.filter(
    ([first]) => wanted.findCenter || wanted.methods.includes('vortex') || screened.includes(first),
  );
  for (const heightM of resolveHeights(settings.heights, radar)) {
    const riseM = heightM - radar.antennaHeightM;
    const inRange = open.filter((group) => riseM > 0 && rangeBounds(group, riseM)[0] <= settings.maxRangeM);
    if (inRange.length > 0)
      needed.push(...(wanted.methods.includes('harmonic') ? inRange : rivals(inRange, done, riseM, settings)));
  }
  return [...new Set(needed.flat().map(({ cut }) => cut))];
}

/** No gate beyond this slant range is used. */
export function rangeNeededM({ options }: Wanted): number {
  return Math.max(resolveOptions(options).maxRangeM, STORM_RANGE_M);
}
