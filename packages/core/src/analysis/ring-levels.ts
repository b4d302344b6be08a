import type { Level } from '../data/profile.js';
import type { VelocitySweep, Volume } from '../data/volume.js';
import type { Choice } from '../derive/guard.js';
import { fitVad } from '../fits/vad.js';
import { fitXvad } from '../fits/xvad.js';
import { groundRangeM, slantRangeToM } from '../geometry/beam.js';
import { harmonicLevels } from '../harmonic/level.js';
import { type CleanRing, cleanRing } from '../rings/clean.js';
import { fullestRing, groupByElevation, operationalGroup, reachingGroups } from '../rings/select.js';
import { describeLevel } from './level.js';
import type { Settings } from './options.js';

/** The level that one ring gives by `xvad` or `vad`. */
export function levelFromRing(
  heightM: number,
  ring: CleanRing,
  { method, xvad, vad, minPoints, points }: Settings,
): Level {
  if (ring.rejected) return describeLevel(heightM, ring, undefined, points);
  return describeLevel(
    heightM,
    ring,
    method === 'vad' ? fitVad(ring, vad, minPoints) : fitXvad(ring, xvad, minPoints),
    points,
  );
}

/** A volume's rings. The methods share them, so long as they differ in nothing else. */
export class RingLevels {
  private readonly groups: VelocitySweep[][];
  private readonly antennaHeightM: number;
  private readonly rings = new Map<string, CleanRing>();

  constructor({ sweeps, site }: Volume) {
    this.groups = groupByElevation(sweeps);
    this.antennaHeightM = site.antennaHeightM;
  }

  /**
   * The method's level, and with `nearStorm`, those of ever smaller rings, for the guard to choose from. A height that no
   * ring meets has one choice with no reach. Otherwise `vortex` has none.
   */
  choices(heightM: number, settings: Settings, nearStorm: boolean): Choice[] {
    const riseM = heightM - this.antennaHeightM;
    const reaching = reachingGroups(this.groups, riseM, settings);
    if (typeof reaching === 'string') return [{ reachM: 0, level: { heightM, status: 'ND', reason: reaching } }];
    if (settings.method === 'vortex') return [];
    const isHarmonic = settings.method === 'harmonic';
    const groups = reaching.slice(isHarmonic ? 0 : reaching.indexOf(operationalGroup(reaching, riseM, settings)));
    const count = nearStorm ? groups.length : 1;
    const ringOf = (group: VelocitySweep[]): CleanRing => {
      const key = `${this.groups.indexOf(group)} ${riseM}`;
      const ring = this.rings.get(key) ?? cleanRing(fullestRing(group, riseM), settings);
      this.rings.set(key, ring);
      return ring;
    };
    const levels = isHarmonic
      ? harmonicLevels(heightM, groups.map(ringOf), settings, count)
      : groups.slice(0, count).map((group) => levelFromRing(heightM, ringOf(group), settings));
    return levels.map((level, i) => {
      const [{ elevationDeg }] = groups[i];
      return { reachM: groundRangeM(slantRangeToM(riseM, elevationDeg), elevationDeg), level };
    });
  }
}
