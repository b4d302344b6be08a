import type { WindFeatures } from '@xvad/products';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import Point from 'ol/geom/Point.js';
import type { ProjectionLike } from 'ol/proj.js';
import { LON_LAT } from './picture-source.js';

const GEOMETRIES = { Point, LineString, MultiLineString, MultiPolygon };

/** Our own features have only these geometries, so a page is spared OpenLayers' whole GeoJSON reader. */
export function toFeatures({ features }: WindFeatures, projection: ProjectionLike): Feature[] {
  return features.map(({ geometry, properties }) => {
    const { type, coordinates } = geometry as { type: keyof typeof GEOMETRIES; coordinates: never };
    const feature = new Feature(new GEOMETRIES[type](coordinates).transform(LON_LAT, projection));
    // Silently, or each of its forty attributes would make an event.
    feature.setProperties(properties, true);
    return feature;
  });
}
