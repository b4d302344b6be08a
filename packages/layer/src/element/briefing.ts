import type { Result, Swath, WindAreas } from '@xvad/core';
import { type BriefingOptions, toBriefing } from '@xvad/products';

/** The page for a snapshot, with the wind areas of its last scan, and its swath. */
export function briefingPage(
  snapshot: Result,
  areas: WindAreas | undefined,
  swath: Swath | undefined,
  options: BriefingOptions,
): string {
  const own = snapshot.profiles.findLast(({ method, place }) => method === 'vortex' && !place);
  const profiles = snapshot.profiles.map((profile) =>
    areas && profile === own ? { ...profile, areas: [areas] } : profile,
  );
  return toBriefing({ ...snapshot, profiles, swaths: swath && [swath] }, { ...options, format: 'html' });
}
