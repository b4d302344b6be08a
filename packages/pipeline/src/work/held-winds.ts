import type { Method, Place, Profile, Result } from '@xvad/core';
import type { FieldOptions } from '@xvad/core/internal';
import { isSameScan } from '@xvad/products/internal';
import { placeEntry, resultOf } from './entries.js';
import type { Entry } from './job.js';
import type { Followed } from './winds.js';

interface Held {
  entry: Entry;
  profiles: Profile[];
  /** Those over the places that were last asked for. */
  asked?: { key: string; profiles: Profile[] };
}

/** An analysis's scans at one moment, each with its fitted storm. What has not changed since the last is taken from it. */
export class HeldWinds {
  readonly result?: Result;
  private readonly scans: Held[];
  private readonly followed: Followed;
  private readonly key: string;

  constructor(followed: Followed, wanted: FieldOptions, last?: HeldWinds) {
    this.followed = followed;
    this.key = JSON.stringify([followed.stormKey, wanted]);
    const known = new Map(last?.key === this.key ? last.scans.map((held) => [held.entry.id, held]) : []);
    this.scans = followed.entries.map(
      (entry) => known.get(entry.id) ?? { entry, profiles: placeEntry(entry, followed.storm, wanted) },
    );
    this.result = this.resultWith([]);
  }

  resultAt(places: readonly Place[]): Result | undefined {
    const key = JSON.stringify(places);
    const atPlaces = this.scans.flatMap((held) => {
      const { entry } = held;
      if (entry.outcome.saved) return [];
      if (held.asked?.key !== key) {
        const outcome = {
          ...entry.outcome,
          profiles: entry.outcome.profiles.filter(({ method }) => method === 'vortex'),
        };
        held.asked = { key, profiles: placeEntry({ ...entry, outcome }, this.followed.storm, { places }) };
      }
      return held.asked.profiles;
    });
    return this.resultWith(atPlaces);
  }

  /** For the radar's own profile, that of the same scan's volume if there is one, since only it has a picture. */
  entryOf(profile: Profile): Entry | undefined {
    const ofScan = this.followed.entries.filter(({ outcome }) =>
      outcome.profiles.some((other) => isSameScan(other, profile)),
    );
    const wanted = (method: Method): boolean =>
      profile.method === 'operational' ? method !== 'operational' : method === profile.method;
    return ofScan.findLast(({ outcome }) => outcome.profiles.some(({ method }) => wanted(method))) ?? ofScan.at(-1);
  }

  private resultWith(more: readonly Profile[]): Result | undefined {
    const { entries, storm } = this.followed;
    const result = resultOf([...this.scans.flatMap(({ profiles }) => profiles), ...more], entries, storm);
    return result.profiles.length > 0 ? result : undefined;
  }
}
