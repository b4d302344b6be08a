import { FOOT_M } from '../geometry/units.js';
import { round } from '../math/statistics.js';
import { checkRange, XvadError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';

const MAX_HEIGHT_M = 30_000;

const STANDARD_KFT = [...Array.from({ length: 20 }, (_, i) => i + 1), 22, 24, 25, 26, 28, 30, 35, 40, 45, 50];

export const HEIGHT_SETS = ['standard', 'boundary-layer'] as const;

/**
 * Meters above sea level; or `standard`, the 30 heights of the operational display; or `boundary-layer`, every 50 m up
 * to 1.5 km above the antenna; or meters above the ground at the radar.
 */
export type Heights = readonly number[] | (typeof HEIGHT_SETS)[number] | { aboveGroundM: readonly number[] };

export interface AntennaHeights {
  antennaHeightM: number;
  groundHeightM?: number;
}

/** NEXRAD's antennas stand 10 to 35 m up. */
export const USUAL_TOWER_M = 25;

export function groundOf({ antennaHeightM, groundHeightM }: AntennaHeights): number {
  return groundHeightM ?? antennaHeightM - USUAL_TOWER_M;
}

export function isAboveGround(heights: Heights): heights is { aboveGroundM: readonly number[] } {
  return typeof heights === 'object' && heights !== null && 'aboveGroundM' in heights;
}

/** The heights in rising order, each once. */
export function resolveHeights(
  heights: Heights,
  radar: AntennaHeights = { antennaHeightM: 0, groundHeightM: 0 },
): number[] {
  const { antennaHeightM } = radar;
  if (isAboveGround(heights))
    return resolveHeights(heights.aboveGroundM).map((heightM) => round(heightM + groundOf(radar), 2));
  if (heights === 'boundary-layer')
    return Array.from({ length: 30 }, (_, i) => round(antennaHeightM + 50 * (i + 1), 2));
  if (heights === 'standard') return STANDARD_KFT.map((kft) => round(kft * 1000 * FOOT_M, 2));
  if (!Array.isArray(heights) || heights.length === 0) {
    throw new XvadError(
      'bad-option',
      `heights must be a list of meters or a named set, not ${JSON.stringify(heights)}`,
    );
  }
  if (heights.length > LIMITS.heights) {
    throw new XvadError('limit-exceeded', `${heights.length} heights is over the limit of ${LIMITS.heights}`);
  }
  for (const heightM of heights) checkRange('a height in meters', heightM, 0, MAX_HEIGHT_M);
  return [...new Set(heights.map((heightM) => round(heightM, 2)))].sort((a, b) => a - b);
}
