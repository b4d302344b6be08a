import type { Profile } from '../data/profile.js';
import type { CenterFix } from '../data/storm.js';
import type { Volume } from '../data/volume.js';
import { windAreasAt } from '../derive/areas.js';
import { checkFieldOptions, type FieldOptions } from '../derive/options.js';
import { stormProfiles } from '../derive/profiles.js';
import type { Place } from '../geometry/place.js';
import { analyzeVolume } from './analysis.js';
import { type ProfileOptions, resolveOptions } from './options.js';

export interface WindProfileOptions extends ProfileOptions, Pick<FieldOptions, 'areas'> {
  /** Estimate the wind over this place, and not the radar. The method is then `vortex`. */
  place?: Place;
}

/** The wind at each height, or the reason why the data cannot give one. */
export function windProfile(volume: Volume, options?: ProfileOptions): Profile;
/** The same from the fitted storm: over a place, or with its wind areas. */
export function windProfile(volume: Volume, options?: WindProfileOptions): Profile;
export function windProfile(volume: Volume, { place, areas, ...options }: WindProfileOptions = {}): Profile {
  const { method } = resolveOptions(place || areas?.length ? { ...options, method: 'vortex' } : options);
  const wanted = checkFieldOptions(place ? { places: [place] } : { areas });
  const { profiles, fit } = analyzeVolume(volume, { methods: [method], options });
  return method === 'vortex' && fit
    ? stormProfiles(profiles[0], fit, wanted, windAreasAt(fit, wanted.areas))[0]
    : profiles[0];
}

/**
 * A tropical cyclone's center from one scan's Doppler velocity. Gives only the bearing if the radar does not see the core,
 * and nothing if there is no vortex, or it is so near that its center is not certain.
 */
export function findCenter(volume: Volume): CenterFix | undefined {
  return analyzeVolume(volume, { methods: [], options: {}, findCenter: true }).radarStorm?.center;
}
