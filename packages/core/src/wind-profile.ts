import { groundRangeM, slantRangeToM } from './beam.js';
import { checkFieldOptions, type FieldOptions } from './field/options.js';
import { stormProfiles } from './field/profiles.js';
import { fitVad } from './fits/vad.js';
import { fitXvad } from './fits/xvad.js';
import { hidesCore, radiusWithoutStormMs, radiusWithStormMs, readsLow, ringLimitM, seriesLimitM } from './guard.js';
import { harmonicLevel } from './harmonic/level.js';
import { groundOf, isAboveGround, resolveHeights, USUAL_TOWER_M } from './heights.js';
import { describeLevel, tidy } from './level.js';
import { findLowLevelMaximum } from './low-level-maximum.js';
import { type ProfileOptions, resolveOptions, type Settings } from './options.js';
import type { Place } from './place.js';
import { hasWind, type Level, type Profile, QUANTITIES } from './profile.js';
import type { CleanRing } from './rings/clean.js';
import { operationalGroup, reachingGroups } from './rings/select.js';
import type { VelocitySweep, Volume } from './volume.js';
import { VolumeWork } from './volume-work.js';
import { vortexLevel } from './vortex/level.js';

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

function coreInRing(heightM: number): Level {
  return { heightM, status: 'BD', reason: 'core-in-ring' };
}

/** The operational ring. Near a storm, the next smaller one for as long as the storm's core spoils it. */
function ringLevel(work: VolumeWork, heightM: number, groups: VelocitySweep[][], settings: Settings): Level {
  const riseM = heightM - work.volume.site.antennaHeightM;
  const group = operationalGroup(groups, riseM, settings);
  const level = levelFromRing(heightM, work.ringOf(group, riseM, settings), settings);
  if (!work.nearStorm || !readsLow(level, work.nearStorm)) return level;
  const steeper = groups.slice(groups.indexOf(group) + 1);
  const next = steeper.length > 0 ? ringLevel(work, heightM, steeper, settings) : undefined;
  // A wide gap is a cause of its own, which the wind is marked for.
  return next && hasWind(next) ? next : hasWind(level) && level.gapDeg ? level : coreInRing(heightM);
}

function levelAt(work: VolumeWork, heightM: number, settings: Settings): Level {
  const { method } = settings;
  const riseM = heightM - work.volume.site.antennaHeightM;
  const reaching = reachingGroups(work.groups, riseM, settings);
  if (method === 'vortex' && riseM > 0 && !work.storm) return { heightM, status: 'ND', reason: 'no-storm' };
  if (typeof reaching === 'string') return { heightM, status: 'ND', reason: reaching };
  if (method === 'vortex' && work.storm) return vortexLevel(heightM, work.storm);

  const storm = work.nearStorm;
  if (method === 'harmonic' && storm?.isInDryEye(heightM)) return { heightM, status: 'ND', reason: 'in-eye' };
  const limitM = storm ? (method === 'harmonic' ? seriesLimitM : ringLimitM)(storm, heightM) : Infinity;
  const groups = reaching.filter(
    ([{ elevationDeg }]) => groundRangeM(slantRangeToM(riseM, elevationDeg), elevationDeg) <= limitM,
  );
  if (groups.length === 0 || (!storm && method !== 'harmonic' && hidesCore(work.volume))) return coreInRing(heightM);
  if (method !== 'harmonic') return ringLevel(work, heightM, groups, settings);
  const rings = groups.map((group) => work.ringOf(group, riseM, settings));
  const level = harmonicLevel(heightM, rings, settings, (ownMs, wind) =>
    storm ? radiusWithStormMs(storm, riseM, heightM, ownMs, wind) : radiusWithoutStormMs(work.volume, ownMs),
  );
  return storm && readsLow(level, storm) ? coreInRing(heightM) : level;
}

export function profileWith(work: VolumeWork, settings: Settings): Profile {
  const { method, heights } = settings;
  const { volume } = work;
  const { site, time, vcp, simulated, partial } = volume;
  const radar = { antennaHeightM: site.antennaHeightM, groundHeightM: volume.groundHeightM };
  const levels = resolveHeights(heights, radar).map((heightM) => levelAt(work, heightM, settings));
  const warnings = [...volume.warnings];
  if (!settings.dealias) warnings.push('dealiasing is off, so any wind above the Nyquist velocity is wrong');
  if (isAboveGround(heights) && volume.groundHeightM === undefined)
    warnings.push(`the file does not give the ground’s height, so it is taken as ${USUAL_TOWER_M} m below the antenna`);
  const lowLevelMaximum = heights === 'boundary-layer' ? findLowLevelMaximum(levels) : undefined;
  return tidy({
    site,
    time,
    method,
    quantity: QUANTITIES[method],
    groundHeightM: isAboveGround(heights) ? groundOf(radar) : undefined,
    vcp,
    simulated,
    partial,
    warnings,
    lowLevelMaximum,
    levels,
  });
}

export interface WindProfileOptions extends ProfileOptions, Pick<FieldOptions, 'areas'> {
  /** Estimate the wind over this place, and not the radar. The method is then `vortex`. */
  place?: Place;
}

/** The wind at each height, or the reason why the data cannot give one. */
export function windProfile(volume: Volume, options?: ProfileOptions): Profile;
/** The same from the fitted storm: over a place, or with its wind areas. */
export function windProfile(volume: Volume, options?: WindProfileOptions): Profile;
export function windProfile(volume: Volume, { place, areas, ...options }: WindProfileOptions = {}): Profile {
  const settings = resolveOptions(place || areas?.length ? { ...options, method: 'vortex' } : options);
  const wanted = checkFieldOptions(place ? { places: [place] } : { areas });
  const work = new VolumeWork(volume);
  const profile = profileWith(work, settings);
  return settings.method === 'vortex' ? stormProfiles(profile, { field: work.storm?.field }, wanted)[0] : profile;
}
