import { mayHoldCore } from './center/screen.js';
import { type CleanOptions, type CleanRing, cleanRing } from './rings/clean.js';
import { fullestRing, groupByElevation } from './rings/select.js';
import type { VelocitySweep, Volume } from './volume.js';
import { FittedStorm } from './vortex/fitted-storm.js';

/** What the methods share of one volume, so long as they differ in nothing else. Each part is made when first needed. */
export class VolumeWork {
  readonly volume: Volume;
  readonly groups: VelocitySweep[][];
  private readonly rings = new Map<string, CleanRing>();
  private found?: { storm?: FittedStorm };

  constructor(volume: Volume) {
    this.volume = volume;
    this.groups = groupByElevation(volume.sweeps);
  }

  get storm(): FittedStorm | undefined {
    this.found ??= { storm: FittedStorm.find(this.volume) };
    return this.found.storm;
  }

  /** The storm, if its core is in sight and could spoil a ring. */
  get nearStorm(): FittedStorm | undefined {
    return mayHoldCore(this.volume) && this.storm?.fix.distanceM !== undefined ? this.storm : undefined;
  }

  ringOf(group: VelocitySweep[], riseM: number, options: CleanOptions): CleanRing {
    const key = `${this.groups.indexOf(group)} ${riseM}`;
    const ring = this.rings.get(key) ?? cleanRing(fullestRing(group, riseM), options);
    this.rings.set(key, ring);
    return ring;
  }
}
