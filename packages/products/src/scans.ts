import type { Profile } from '@xvad/core';
import { groupBy, leastBy, placeId } from '@xvad/core/internal';

/** The radar's own profile can state a scan's start this far from its velocities. No two scans are as close. */
const SAME_SCAN_MILLIS = 60_000;

function apartMillis(a: Profile, b: Profile): number {
  return a.site.id === b.site.id ? Math.abs(Date.parse(a.time) - Date.parse(b.time)) : Infinity;
}

export function isSameScan(a: Profile, b: Profile): boolean {
  return apartMillis(a, b) <= ((a.method === 'operational') !== (b.method === 'operational') ? SAME_SCAN_MILLIS : 0);
}

/** Profiles in time order, gathered by scan. The radar's own comes last in its scan. */
export function byScan(profiles: readonly Profile[]): Profile[][] {
  const fitted = profiles.filter(({ method }) => method !== 'operational');
  const scanOf = (profile: Profile): string => {
    const nearest = profile.method === 'operational' && leastBy(fitted, (other) => apartMillis(other, profile));
    const { time, site } = nearest && isSameScan(nearest, profile) ? nearest : profile;
    return `${time} ${site.id}`;
  };
  const scans = groupBy([...fitted, ...profiles.filter(({ method }) => method === 'operational')], scanOf);
  return [...scans].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, scan]) => scan);
}

/** One scan's profiles: the radar's own together, then each place's alone. */
export function byStand(scan: readonly Profile[]): Profile[][] {
  const groups = [...groupBy(scan, ({ place }) => placeId(place)).values()];
  return groups.sort(([a], [b]) => Number(Boolean(a.place)) - Number(Boolean(b.place)));
}
