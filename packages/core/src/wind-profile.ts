import type { RingFit } from './fits/fit.js';
import { fitVad } from './fits/vad.js';
import { fitXvad } from './fits/xvad.js';
import { harmonicLevel } from './harmonic/level.js';
import { resolveHeights } from './heights.js';
import { describeLevel, tidy } from './level.js';
import { findLowLevelMaximum } from './low-level-maximum.js';
import { type ProfileOptions, resolveOptions, type Settings } from './options.js';
import { type Level, type Profile, QUANTITIES } from './profile.js';
import { type CleanRing, cleanRing } from './rings/clean.js';
import type { Ring } from './rings/ring.js';
import { fullestRing, groupByElevation, operationalGroup, reachingGroups } from './rings/select.js';
import type { VelocitySweep, Volume } from './volume.js';

function fitRing(ring: CleanRing, { method, xvad, vad, minPoints }: Settings): RingFit | undefined {
  if (ring.rejected) return undefined;
  return method === 'vad' ? fitVad(ring, vad, minPoints) : fitXvad(ring, xvad, minPoints);
}

/** The level that one ring gives by `xvad` or `vad`. */
export function levelFromRing(heightM: number, stored: Ring, settings: Settings): Level {
  const ring = cleanRing(stored, settings);
  return describeLevel(heightM, ring, fitRing(ring, settings), settings.points);
}

function levelAt(heightM: number, riseM: number, groups: VelocitySweep[][], settings: Settings): Level {
  const reaching = reachingGroups(groups, riseM, settings);
  if (typeof reaching === 'string') return { heightM, status: 'ND', reason: reaching };
  if (settings.method === 'harmonic')
    return harmonicLevel(
      heightM,
      reaching.map((group) => fullestRing(group, riseM)),
      settings,
    );
  return levelFromRing(heightM, fullestRing(operationalGroup(reaching, riseM, settings), riseM), settings);
}

/** The wind at each height, or the reason why the data cannot give one. */
export function windProfile(volume: Volume, options?: ProfileOptions): Profile {
  const settings = resolveOptions(options);
  const { method, heights } = settings;
  const { site, time, vcp, simulated, partial } = volume;
  const groups = groupByElevation(volume.sweeps);
  const levels = resolveHeights(heights, site.antennaHeightM).map((heightM) =>
    levelAt(heightM, heightM - site.antennaHeightM, groups, settings),
  );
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
