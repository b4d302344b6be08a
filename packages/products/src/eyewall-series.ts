import type { Eyewall, Profile } from '@xvad/core';
import { groupBy, leastBy } from '@xvad/core/internal';

/** Above the friction layer, and low enough to speak for the storm at the ground. */
const USUAL_HEIGHT_M = 1500;

export interface EyewallFix extends Eyewall {
  timeMillis: number;
  profile: Profile;
}

/** Each scan's eyewall at one height: that nearest `heightM`, or else the one that most scans have. */
export function eyewallSeries(profiles: readonly Profile[], heightM?: number): EyewallFix[] {
  // Every place of a scan has the same eyewall.
  const scans = groupBy(
    profiles.filter(({ eyewall }) => eyewall),
    ({ site, time }) => `${site.id} ${time}`,
  );
  const fixes = [...scans.values()].flatMap(([profile]) =>
    (profile.eyewall ?? []).map((eyewall) => ({ ...eyewall, timeMillis: Date.parse(profile.time), profile })),
  );
  const cost = (group: EyewallFix[]): number =>
    Math.abs(group[0].heightM - (heightM ?? USUAL_HEIGHT_M)) - (heightM === undefined ? 1e5 * group.length : 0);
  return leastBy(groupBy(fixes, (fix) => fix.heightM).values(), cost) ?? [];
}
