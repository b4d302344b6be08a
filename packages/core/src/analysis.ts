import { findCenter } from './center/find-center.js';
import { type ProfileOptions, resolveOptions } from './options.js';
import type { Method, Profile } from './profile.js';
import type { CenterFix } from './storm.js';
import type { Volume } from './volume.js';
import { profileWith, type RingCache } from './wind-profile.js';

/** What to make of a volume. It crosses between threads, so it holds plain data only. */
export interface Wanted {
  methods: readonly Method[];
  options: ProfileOptions;
  findCenter?: boolean;
}

export interface Analysis {
  profiles: Profile[];
  /** Present if a center was looked for, whether or not one was found. */
  radarStorm?: { center?: CenterFix };
}

export function analyzeVolume(volume: Volume, wanted: Wanted): Analysis {
  const cache: RingCache = new Map();
  const profiles = wanted.methods.map((method) =>
    profileWith(volume, resolveOptions({ ...wanted.options, method }), cache),
  );
  return { profiles, radarStorm: wanted.findCenter ? { center: findCenter(volume) } : undefined };
}
