import type { Profile } from './profile.js';

export const RESULT_VERSION = 1;

/** What is saved as JSON, and what every product is made from. */
export interface Result {
  version: typeof RESULT_VERSION;
  /** In time order. */
  profiles: Profile[];
}

/** Puts profiles in time order. Of two with the same site, time and method, the later given stands. */
export function createResult(profiles: readonly Profile[]): Result {
  const unique = new Map(profiles.map((profile) => [`${profile.time} ${profile.site.id} ${profile.method}`, profile]));
  const sorted = [...unique].sort(([a], [b]) => (a < b ? -1 : 1));
  return { version: RESULT_VERSION, profiles: sorted.map(([, profile]) => profile) };
}
