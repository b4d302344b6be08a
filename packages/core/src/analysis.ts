import type { StormField } from './field/field.js';
import { resolveOptions, type Wanted } from './options.js';
import type { Profile } from './profile.js';
import type { CenterFix } from './storm.js';
import type { Volume } from './volume.js';
import { VolumeWork } from './volume-work.js';
import { profileWith } from './wind-profile.js';

export interface Analysis {
  profiles: Profile[];
  /** Present if a center was asked for, whether or not one was found. */
  radarStorm?: { center?: CenterFix };
  /** The storm that shaped these profiles, which stands in where no other is given. */
  ownStorm?: { center: CenterFix };
  /** With `vortex`: what its eyewall, places and areas are made from, once the storm's motion is known. */
  field?: StormField;
}

export function analyzeVolume(volume: Volume, wanted: Wanted): Analysis {
  const work = new VolumeWork(volume);
  const profiles = wanted.methods.map((method) => profileWith(work, resolveOptions({ ...wanted.options, method })));
  const shaped = profiles.some(
    ({ method, levels }) =>
      method === 'vortex' || levels.some((level) => 'reason' in level && level.reason === 'core-in-ring'),
  );
  return {
    profiles,
    radarStorm: wanted.findCenter ? { center: work.storm?.fix } : undefined,
    ownStorm: shaped && work.storm ? { center: work.storm.fix } : undefined,
    field: wanted.methods.includes('vortex') ? work.storm?.field : undefined,
  };
}
