import type { Profile } from '@xvad/core';
import type { Entry } from '../work/job.js';

/** Where a job keeps what it has made until its end. */
export interface Store {
  /** For a volume that has been read, and may wait for its storm. */
  hold(entry: Entry): Entry;
  /** For a finished profile. */
  pack(profile: Profile): Profile;
  close(): void;
}

export const PLAIN_STORE: Store = { hold: (entry) => entry, pack: (profile) => profile, close() {} };
