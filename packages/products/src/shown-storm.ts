import { courseTo, type Profile } from '@xvad/core';
import { standOf } from '@xvad/core/internal';
import type { WindSelection } from './selection.js';

/** A profile with its storm where the radars have it. A track's center can be kilometers from the eyewall that they see. */
export function withShownCenter(profile: Profile, { center }: WindSelection): Profile {
  const { storm } = profile;
  if (!storm || !center || storm.source === 'given') return profile;
  const { latitude, longitude } = center;
  return {
    ...profile,
    storm: {
      ...storm,
      latitude,
      longitude,
      ...courseTo(standOf(profile), center),
      extrapolated: undefined,
      forecast: undefined,
    },
  };
}
