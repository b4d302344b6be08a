import type { Result } from '@xvad/core';
import { groundRangeM, RADIANS, round } from '@xvad/core/internal';
import type { Feature, FeatureCollection } from 'geojson';
import proj4 from 'proj4';
import { levelAttributes } from './attributes.js';

export function toGeoJson({ profiles }: Result): FeatureCollection {
  const features = profiles.flatMap((profile) => {
    const { latitude, longitude } = profile.site;
    const plane = proj4(`+proj=aeqd +lat_0=${latitude} +lon_0=${longitude} +datum=WGS84`);
    return profile.levels.flatMap((level): Feature[] => {
      const attributes = levelAttributes(profile, level);
      const wind: Feature = {
        type: 'Feature',
        properties: { kind: 'wind', ...attributes },
        geometry: { type: 'Point', coordinates: [longitude, latitude] },
      };
      if (level.status !== 'ok') return [wind];
      const radiusM = groundRangeM(level.slantRangeM ?? 0, level.elevationDeg ?? 0);
      const coordinates = Array.from({ length: 73 }, (_, i) =>
        plane
          .inverse([radiusM * Math.sin(5 * i * RADIANS), radiusM * Math.cos(5 * i * RADIANS)])
          .map((degrees) => round(degrees, 5)),
      );
      return [
        wind,
        { type: 'Feature', properties: { kind: 'ring', ...attributes }, geometry: { type: 'LineString', coordinates } },
      ];
    });
  });
  return { type: 'FeatureCollection', features };
}
