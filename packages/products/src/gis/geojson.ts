import type { Profile, Result, WindLevel } from '@xvad/core';
import { hasWind } from '@xvad/core/internal';
import type { FeatureCollection } from 'geojson';
import { barbOf } from '../barb.js';
import { systemOf, type UnitOptions } from '../units.js';
import {
  drawnAttributes,
  feature,
  type GisFeature,
  ringFeatures,
  type Scene,
  scenesOf,
  stormFeatures,
  trackFeatures,
  windFeature,
} from './features.js';
import { linesGeometry } from './plane.js';
import { fittedFeatures, pathFeatures } from './storm-features.js';

/** A full column is then about as tall as the rings are wide. */
const ROW_M = 5000;
const STAFF_ROWS = 0.85;

/** The barb as lines on the ground, at its place in the column, for maps that cannot draw symbols. */
function barbFeatures(scene: Scene, profile: Profile, level: WindLevel): GisFeature[] {
  const slot = scene.columns.slotOf(profile, level);
  if (!slot) return [];
  const { lines, pennants } = barbOf(level, profile.site.latitude < 0);
  const placed = [...lines, ...pennants].map((line) =>
    line.map(([east, north]) =>
      scene.plane(scene.columns.anchorM + (slot.x + east * STAFF_ROWS) * ROW_M, (slot.y + north * STAFF_ROWS) * ROW_M),
    ),
  );
  return [feature('barb', linesGeometry(placed), drawnAttributes(scene, profile, level))];
}

/** The features of `toGeoJson`. A map that draws its own barbs can do without those on the ground. */
export function featureCollection(
  result: Result,
  options: UnitOptions | undefined,
  withBarbs: boolean,
): FeatureCollection {
  const scenes = scenesOf(result, systemOf(options));
  const drawn = (scene: Scene, profile: Profile, level: WindLevel): GisFeature[] => [
    ...(withBarbs ? barbFeatures(scene, profile, level) : []),
    ...ringFeatures(scene, profile, level),
  ];
  const features = scenes.flatMap((scene) => [
    ...scene.profiles.flatMap((profile) => [
      ...profile.levels.map((level) => windFeature(scene, profile, level)),
      ...profile.levels.filter(hasWind).flatMap((level) => drawn(scene, profile, level)),
    ]),
    ...fittedFeatures(scene),
    ...stormFeatures(scene),
  ]);
  return {
    type: 'FeatureCollection',
    features: [...features, ...pathFeatures(scenes), ...trackFeatures(result.tracks, scenes)],
  };
}

/** RFC 7946 GeoJSON. The `kind` attribute tells its features apart; `units` sets only the text of their labels. */
export function toGeoJson(result: Result, options?: UnitOptions): FeatureCollection {
  return featureCollection(result, options, true);
}
