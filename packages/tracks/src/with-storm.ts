import type { CenterFix, Profile, Storm, Track } from '@xvad/core';
import { type Analysis, checkRange, leastBy, tidy, wrap180 } from '@xvad/core/internal';
import { matchingTracks, trackLabel } from './choose.js';
import { courseTo, type Place, travel } from './geodesy.js';
import { closestApproach, fixAt, MAX_EXTRAPOLATION_HOURS } from './interpolate.js';
import { placeRadar, relateLevel } from './relative.js';

/** A storm further off than this does not shape the wind at the radar. */
const FAR_M = 1_000_000;
/** Marks this module's warnings, so that a new storm can replace them. */
const WARNING_PREFIX = 'storm: ';

export interface StormOptions {
  tracks?: readonly Track[];
  /** The identifier or name of one of `tracks`. By default, the nearest that is active at the volume's time. */
  storm?: string;
  /** The center's position, or what `findCenter` gave. It takes the place of `tracks`. */
  center?: { latitude: number; longitude: number } | CenterFix;
}

interface Finding {
  storm?: Storm;
  warning?: string;
}

function whyNoStorm(tracks: readonly Track[], time: string): string {
  if (tracks.length === 0) return 'the track file lists no storms';
  if (tracks.length > 1) return `none of the track file’s storms is active at ${time}`;
  const [{ points }] = tracks;
  const span = `runs from ${points[0]?.time} to ${points.at(-1)?.time}`;
  return `the track of ${trackLabel(tracks[0])} ${span}, with no position within ${MAX_EXTRAPOLATION_HOURS} hours of ${time}`;
}

function fromTracks({ site, time }: Profile, tracks: readonly Track[]): Finding {
  const timeMs = Date.parse(time);
  const active = tracks.flatMap((track) => {
    const fix = fixAt(track, timeMs);
    return fix ? [{ track, fix }] : [];
  });
  const nearest = leastBy(active, ({ fix }) => courseTo(site, fix).distanceM);
  if (!nearest) return { warning: `${whyNoStorm(tracks, time)}, so no storm is given` };
  const { track, fix } = nearest;
  const storm = placeRadar(site, {
    id: track.id,
    name: track.name,
    source: 'track',
    ...fix,
    closestApproach: closestApproach(track, site),
  });
  const { distanceM = 0 } = storm;
  if (distanceM > FAR_M)
    return {
      storm,
      warning: `${trackLabel(track)} is ${Math.round(distanceM / 1000)} km from the radar; check the track`,
    };
  return {
    storm,
    warning:
      fix.extrapolated && `the track of ${trackLabel(track)} does not reach ${time}, so the center is extrapolated`,
  };
}

function fromPlace({ site }: Profile, { latitude, longitude }: Place): Finding {
  checkRange('the center’s latitude', latitude, -90, 90);
  checkRange('the center’s longitude', longitude, -360, 360);
  const storm = placeRadar(site, { source: 'given', latitude, longitude: wrap180(longitude) });
  const far = (storm.distanceM ?? 0) > FAR_M;
  return {
    storm,
    warning: far ? 'the center is over 1000 km from the radar; give latitude first, with west negative' : undefined,
  };
}

function fromRadar({ site }: Profile, fix: CenterFix): Finding {
  const { distanceM, bearingDeg } = fix;
  if (distanceM === undefined) return { storm: { source: 'radar', ...fix } };
  return { storm: placeRadar(site, { source: 'radar', ...travel(site, { distanceM, bearingDeg }), ...fix }) };
}

function find(profile: Profile, { tracks, storm, center }: StormOptions): Finding {
  if (center) return 'latitude' in center ? fromPlace(profile, center) : fromRadar(profile, center);
  return tracks ? fromTracks(profile, matchingTracks(tracks, storm)) : { warning: 'no storm center was found' };
}

/** The profile with its storm, the radar's place in it, and each wind relative to it. Any earlier storm is replaced. */
export function withStorm(profile: Profile, options: StormOptions): Profile {
  const { storm, warning } = find(profile, options);
  const { storm: _, levels, ...rest } = profile;
  return {
    ...rest,
    warnings: [
      ...profile.warnings.filter((text) => !text.startsWith(WARNING_PREFIX)),
      ...(warning ? [WARNING_PREFIX + warning] : []),
    ],
    ...(storm && { storm: tidy(storm) }),
    levels: levels.map((level) => relateLevel(level, storm, profile.site)),
  };
}

/** The profiles with the radar's own center if one was looked for, or else the storm of `options`, or else their own. */
export function placeProfiles(
  { profiles, radarStorm, ownStorm }: Analysis,
  options: StormOptions | undefined,
): Profile[] {
  const source = radarStorm ?? options ?? ownStorm;
  return source ? profiles.map((profile) => withStorm(profile, source)) : profiles;
}
