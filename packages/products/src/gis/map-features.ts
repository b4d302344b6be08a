import type { Eyewall, Profile, Track, WindAreas } from '@xvad/core';
import { hasWind } from '@xvad/core/internal';
import type { FeatureCollection } from 'geojson';
import type { UnitSystem } from '../units.js';
import { ringFeatures, scenesOf, stormFeatures, trackFeatures, windFeature } from './features.js';
import { nearPlaneAround } from './plane.js';
import { areaFeatures, eyewallFeature } from './storm-features.js';

/** One scan as a map shows it. */
export interface MapScan {
  /** The radar's profile, a place's, or both. */
  profiles: Profile[];
  track?: Track;
  eyewall?: Eyewall;
  areas?: WindAreas;
}

/** The features of `toGeoJson` for a map that draws its own barbs. */
export function mapFeatures({ profiles, track, eyewall, areas }: MapScan, system: UnitSystem): FeatureCollection {
  const scenes = scenesOf({ version: 1, profiles }, system, nearPlaneAround);
  const features = [
    ...scenes.flatMap((scene) => {
      const [profile] = scene.profiles;
      return [
        ...profile.levels.map((level) => windFeature(scene, profile, level)),
        ...profile.levels.filter(hasWind).flatMap((level) => ringFeatures(scene, profile, level)),
        ...stormFeatures(scene),
      ];
    }),
    ...(areas ? areaFeatures(scenes[0], profiles[0], areas) : []),
    ...(eyewall ? [eyewallFeature(scenes[0], profiles[0], eyewall, true)] : []),
    ...trackFeatures(track && [track], scenes),
  ];
  return { type: 'FeatureCollection', features };
}
