import type { Level, Method, Profile, Result } from '@xvad/core';
import { pickLevel, pickVolume, strongestWind } from '@xvad/products/internal';

export interface Selection {
  profile: Profile;
  /** The scan's. The radar's own profile can state it a little differently. */
  time: string;
  level?: Level;
  /** The methods that this volume has. */
  methods: Method[];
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
  const profile = by(method) ?? by('xvad') ?? profiles[0];
  const level = pickLevel(profile, heightM) ?? strongestWind(profile) ?? profile.levels[0];
  return { profile, time: profiles[0].time, level, methods: profiles.map((other) => other.method) };
}
