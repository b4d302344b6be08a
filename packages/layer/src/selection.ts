import type { Level, Method, Profile, Result } from '@xvad/core';
import { hasWind } from '@xvad/core/internal';
import { hasReason, isSameScan, pickLevel, pickVolume, strongestWind } from '@xvad/products/internal';

export interface Selection {
  profile: Profile;
  /** The scan's. The radar's own profile can state it a little differently. */
  time: string;
  level?: Level;
  /** The methods that this volume has. */
  methods: Method[];
}

const filled = new WeakMap<Profile, Profile>();

/** The profile with Vortex's levels where the guard took its own. The same object each time, so that it is drawn once. */
export function withStandIns(profile: Profile, { profiles }: Result): Profile {
  const vortex =
    hasReason(profile, 'core-in-ring') &&
    profiles.find((other) => other.method === 'vortex' && isSameScan(other, profile));
  if (!vortex) return profile;
  const levels = profile.levels.map((level): Level => {
    const other =
      !hasWind(level) &&
      level.reason === 'core-in-ring' &&
      vortex.levels.find(({ heightM }) => heightM === level.heightM);
    return other ? (hasWind(other) ? { ...other, method: 'vortex' } : other) : level;
  });
  const made = filled.get(profile) ?? { ...profile, levels };
  filled.set(profile, made);
  return made;
}

/** The one place where a time, a method and a height become a level, so that the map and the panel agree. */
export function select(choice: {
  result?: Result;
  time?: string;
  method?: Method;
  heightM?: number;
}): Selection | undefined {
  const { result, time, method, heightM } = choice;
  if (!result?.profiles.length) return undefined;
  const profiles = pickVolume(result, time);
  const by = (wanted: Method | undefined): Profile | undefined => profiles.find((profile) => profile.method === wanted);
  const profile = withStandIns(by(method) ?? by('xvad') ?? profiles[0], result);
  const level = pickLevel(profile, heightM) ?? strongestWind(profile) ?? profile.levels[0];
  return { profile, time: profiles[0].time, level, methods: profiles.map((other) => other.method) };
}
