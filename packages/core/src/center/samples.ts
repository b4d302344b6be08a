import { beamRiseM, groundRangeM } from '../beam.js';
import { fitSine } from '../fits/vad.js';
import { RADIANS } from '../math/angles.js';
import { harmonicCurve } from '../math/harmonics.js';
import { leastBy } from '../math/statistics.js';
import { cleanRing } from '../rings/clean.js';
import { readRing } from '../rings/ring.js';
import { sectorMeans } from '../rings/sector-means.js';
import { groupByElevation } from '../rings/select.js';
import type { Volume } from '../volume.js';

const RING_STEP_M = 5000;
const FIRST_RING_M = 10_000;
export const LAST_RING_M = 140_000;
const SECTOR_DEG = 4;
/** Above the inflow layer and below where the vortex weakens or tilts much. */
const TARGET_RISE_M = 1500;
const MAX_RISE_M = 4000;
/** No cut above this is used, so that the others need not be decoded. */
export const MAX_CENTER_ELEVATION_DEG = 2.7;
const MIN_SECTORS = 15;

/** A sector of a low ring, in kilometers east and north of the radar. */
export interface Sample {
  x: number;
  y: number;
  rangeKm: number;
  velocityMs: number;
  /** Twice the Nyquist velocity. */
  intervalMs: number;
  /** What is left once a uniform wind is fitted to its ring alone. */
  uniformMissMs: number;
  weight: number;
}

/** The low-level flow as far out as the radar sees it. */
export function sampleLowLevels(volume: Volume): Sample[] {
  const sweeps = groupByElevation(volume.sweeps)
    .map((group) => leastBy(group, (sweep) => -sweep.nyquistMs[0]) ?? group[0])
    .filter(({ elevationDeg }) => elevationDeg <= MAX_CENTER_ELEVATION_DEG);
  const samples: Sample[] = [];
  for (let rangeM = FIRST_RING_M; rangeM <= LAST_RING_M; rangeM += RING_STEP_M) {
    const sweep = leastBy(sweeps, ({ elevationDeg }) => Math.abs(beamRiseM(rangeM, elevationDeg) - TARGET_RISE_M));
    const gate = sweep ? Math.round((rangeM - sweep.firstGateM) / sweep.gateSpacingM) : -1;
    if (!sweep || gate < 0 || gate >= sweep.gateCount || beamRiseM(rangeM, sweep.elevationDeg) > MAX_RISE_M) continue;
    const ring = cleanRing(readRing(sweep, gate), { dealias: true, minPoints: 25 });
    const sectors = ring.rejected ? [] : sectorMeans(ring, SECTOR_DEG).sectors;
    if (sectors.length < MIN_SECTORS) continue;

    const means = {
      azimuthsDeg: sectors.map(({ azimuthDeg }) => azimuthDeg),
      velocitiesMs: sectors.map(({ velocityMs }) => velocityMs),
    };
    const sine = harmonicCurve(
      fitSine(
        means,
        sectors.map(() => true),
      ),
    );
    const rangeKm = groundRangeM(ring.slantRangeM, ring.elevationDeg) / 1000;
    for (const { azimuthDeg, velocityMs } of sectors) {
      const [x, y] = [rangeKm * Math.sin(azimuthDeg * RADIANS), rangeKm * Math.cos(azimuthDeg * RADIANS)];
      const intervalMs = 2 * ring.nyquistMs[ring.azimuthsDeg.findLastIndex((deg) => deg <= azimuthDeg)] || 0;
      samples.push({ x, y, rangeKm, velocityMs, intervalMs, uniformMissMs: velocityMs - sine(azimuthDeg), weight: 1 });
    }
  }
  return samples;
}
