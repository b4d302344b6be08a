import type { RingFit } from './fits/fit.js';
import { fitVad } from './fits/vad.js';
import { fitXvad } from './fits/xvad.js';
import { resolveHeights } from './heights.js';
import { describeLevel } from './level.js';
import { type ProfileOptions, resolveOptions, type Settings } from './options.js';
import type { Level, Profile } from './profile.js';
import { type CleanRing, cleanRing } from './rings/clean.js';
import type { Ring } from './rings/ring.js';
import { groupByElevation, selectRing } from './rings/select.js';
import type { Volume } from './volume.js';

function fitRing(ring: CleanRing, { method, xvad, vad, minPoints }: Settings): RingFit | undefined {
  if (ring.rejected) return undefined;
  return method === 'vad' ? fitVad(ring, vad, minPoints) : fitXvad(ring, xvad, minPoints);
}

/** The level that one ring gives by `xvad` or `vad`. */
export function levelFromRing(heightM: number, stored: Ring, settings: Settings): Level {
  const ring = cleanRing(stored, settings);
  return describeLevel(heightM, ring, fitRing(ring, settings), settings.points);
}

/** The wind at each height, or the reason why the data cannot give one. */
export function windProfile(volume: Volume, options?: ProfileOptions): Profile {
  const settings = resolveOptions(options);
  const { site, time, vcp, simulated } = volume;
  const groups = groupByElevation(volume.sweeps);
  const levels = resolveHeights(settings.heights).map((heightM): Level => {
    const ring = selectRing(groups, heightM - site.antennaHeightM, settings);
    return typeof ring === 'string' ? { heightM, status: 'ND', reason: ring } : levelFromRing(heightM, ring, settings);
  });
  const warnings = [...volume.warnings];
  if (!settings.dealias) warnings.push('dealiasing is off, so any wind above the Nyquist velocity is wrong');
  return {
    site,
    time,
    method: settings.method,
    ...(vcp ? { vcp } : {}),
    ...(simulated && { simulated }),
    warnings,
    levels,
  };
}
