import { fitVad } from './fits/vad.js';
import { fitXvad } from './fits/xvad.js';
import { harmonicLevel } from './harmonic/level.js';
import { resolveHeights } from './heights.js';
import { describeLevel, tidy } from './level.js';
import { findLowLevelMaximum } from './low-level-maximum.js';
import { type ProfileOptions, resolveOptions, type Settings } from './options.js';
import { type Level, type Profile, QUANTITIES } from './profile.js';
import { type CleanRing, cleanRing } from './rings/clean.js';
import { fullestRing, groupByElevation, operationalGroup, reachingGroups } from './rings/select.js';
import type { VelocitySweep, Volume } from './volume.js';

/** Cleaned rings by cut and height. Methods that differ in nothing else can share them. */
export type RingCache = Map<string, CleanRing>;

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

export function profileWith(volume: Volume, settings: Settings, cache: RingCache): Profile {
  const { method, heights } = settings;
  const { site, time, vcp, simulated, partial } = volume;
  const groups = groupByElevation(volume.sweeps);
  const levels = resolveHeights(heights, site.antennaHeightM).map((heightM): Level => {
    const riseM = heightM - site.antennaHeightM;
    const ringOf = (group: VelocitySweep[]): CleanRing => {
      const key = `${groups.indexOf(group)} ${heightM}`;
      const ring = cache.get(key) ?? cleanRing(fullestRing(group, riseM), settings);
      cache.set(key, ring);
      return ring;
    };
    const reaching = reachingGroups(groups, riseM, settings);
    if (typeof reaching === 'string') return { heightM, status: 'ND', reason: reaching };
    if (method === 'harmonic') return harmonicLevel(heightM, reaching.map(ringOf), settings);
    return levelFromRing(heightM, ringOf(operationalGroup(reaching, riseM, settings)), settings);
  });
  const warnings = [...volume.warnings];
  if (!settings.dealias) warnings.push('dealiasing is off, so any wind above the Nyquist velocity is wrong');
  const lowLevelMaximum = heights === 'boundary-layer' ? findLowLevelMaximum(levels) : undefined;
  return tidy({
    site,
    time,
    method,
    quantity: QUANTITIES[method],
    vcp,
    simulated,
    partial,
    warnings,
    lowLevelMaximum,
    levels,
  });
}

/** The wind at each height, or the reason why the data cannot give one. */
export function windProfile(volume: Volume, options?: ProfileOptions): Profile {
  return profileWith(volume, resolveOptions(options), new Map());
}
